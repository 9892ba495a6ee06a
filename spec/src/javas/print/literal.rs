//! Values as literals, or as constant expressions where a dialect has no literal for them.

use super::Printer;
use crate::dialect::Dialect::{JMinusMinus, Java, JavaS, Mocha};
use crate::prim::Prim;

impl Printer {
    /// Text that is a primary, unless it starts with `-` or `(`.
    pub(super) fn prim_text(&self, prim: Prim) -> String {
        match (prim, self.dialect) {
            (Prim::Bool(b), _) => b.to_string(),
            (Prim::Char(unit), _) => self.quoted(&[unit], '\''),
            (Prim::Byte(n), _) => format!("(byte) {n}"),
            (Prim::Short(n), _) => format!("(short) {n}"),
            // A sign would be read back as an operator, and these dialects can do without one.
            (Prim::Int(n @ ..0), Java | Mocha) => format!("{n:#x}"),
            (Prim::Long(n @ ..0), Java) => format!("{n:#x}L"),
            (Prim::Int(n), _) => n.to_string(),
            (Prim::Long(n), Mocha) => match n as i32 {
                low if i64::from(low) == n => format!("(long) {n}"),
                low => format!("(((long) {} << 32) + {low})", n.wrapping_sub(low.into()) >> 32),
            },
            (Prim::Long(n), _) => format!("{n}L"),
            (Prim::Float(x), Mocha) => format!("(float) {}", floating(x.into(), &f64::from(x), "")),
            (Prim::Float(x), _) => floating(x.into(), &x, "f"),
            (Prim::Double(x), _) => floating(x, &x, ""),
        }
    }

    pub(super) fn quoted(&self, units: &[u16], quote: char) -> String {
        let mut text = String::from(quote);
        for c in char::decode_utf16(units.iter().copied()) {
            match c {
                Ok('\x08') => text.push_str("\\b"),
                Ok('\t') => text.push_str("\\t"),
                Ok('\n') => text.push_str("\\n"),
                Ok('\x0c') => text.push_str("\\f"),
                Ok('\r') => text.push_str("\\r"),
                Ok(c) if c == quote || c == '\\' => text.extend(['\\', c]),
                Ok(c) if c.is_control() && self.dialect != JMinusMinus => {
                    text.push_str(&format!("\\{:03o}", c as u32))
                }
                Ok(c) if c.is_ascii() || !matches!(self.dialect, Java | JavaS) => text.push(c),
                Ok(c) => text.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}"))),
                Err(half) => text.push_str(&format!("\\u{:04x}", half.unpaired_surrogate())),
            }
        }
        text.push(quote);
        text
    }
}

/// The shortest digits that read back as `exact`, or a division if it is not finite.
fn floating(value: f64, exact: &dyn std::fmt::Debug, suffix: &str) -> String {
    if value.is_finite() {
        return format!("{exact:?}{suffix}");
    }
    let dividend = if value.is_nan() { 0.0 } else { value.signum() };
    format!("({dividend:?}{suffix} / 0.0{suffix})")
}
