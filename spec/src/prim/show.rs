//! Primitive values as Java prints them.

use std::fmt::{self, LowerExp};
use std::str::FromStr;

use super::Prim;

impl Prim {
    /// Appends the value as string conversion would. Unlike `Display`, this keeps a lone surrogate.
    pub fn append_to(self, text: &mut Vec<u16>) {
        match self {
            Prim::Char(unit) => text.push(unit),
            _ => text.extend(self.to_string().bytes().map(u16::from)),
        }
    }
}

impl fmt::Display for Prim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Prim::Bool(b) => write!(f, "{b}"),
            Prim::Char(unit) => write!(f, "{}", char::from_u32(unit.into()).unwrap_or('?')),
            Prim::Byte(n) => write!(f, "{n}"),
            Prim::Short(n) => write!(f, "{n}"),
            Prim::Int(n) => write!(f, "{n}"),
            Prim::Long(n) => write!(f, "{n}"),
            Prim::Float(x) => floating(f, x.into(), x.abs()),
            Prim::Double(x) => floating(f, x, x.abs()),
        }
    }
}

/// Plain notation from 10⁻³ up to 10⁷, and `1.0E7` outside.
fn floating<T: LowerExp + FromStr + PartialEq>(
    f: &mut fmt::Formatter<'_>,
    x: f64,
    magnitude: T,
) -> fmt::Result {
    if x.is_nan() {
        return f.write_str("NaN");
    }
    f.write_str(if x.is_sign_negative() { "-" } else { "" })?;
    if x.is_infinite() {
        return f.write_str("Infinity");
    }
    let (digits, exponent) = shortest_digits(magnitude);
    match exponent {
        -3..0 => write!(f, "0.{}{}", "0".repeat((-1 - exponent) as usize), digits.trim_end_matches('0')),
        0..7 => {
            let point = exponent as usize + 1;
            let padded = format!("{digits:0<width$}", width = point + 1);
            write!(f, "{}.{}", &padded[..point], &padded[point..])
        }
        _ => write!(f, "{}.{}E{exponent}", &digits[..1], &digits[1..]),
    }
}

/// The fewest digits that read back, but at least two, and among those the closest.
fn shortest_digits<T: LowerExp + FromStr + PartialEq>(magnitude: T) -> (String, i32) {
    let shortest = format!("{magnitude:e}");
    let decimals = shortest.find('e').unwrap_or(0).saturating_sub(2).max(1);
    let closest = format!("{magnitude:.decimals$e}");
    let chosen = if closest.parse().is_ok_and(|back: T| back == magnitude) { closest } else { shortest };
    let (mantissa, exponent) = chosen.split_once('e').unwrap_or((&chosen, "0"));
    (format!("{:0<2}", mantissa.replace('.', "")), exponent.parse().unwrap_or(0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floating_values_print_as_in_java() {
        let doubles = [0.0, -0.0, 100.0, 0.001, 0.00099, 1234567.5, 1e7, 5e-324, f64::MAX, f64::NEG_INFINITY];
        assert_eq!(
            doubles.map(|x| Prim::Double(x).to_string()).join(" "),
            "0.0 -0.0 100.0 0.001 9.9E-4 1234567.5 1.0E7 4.9E-324 1.7976931348623157E308 -Infinity"
        );
        assert_eq!([0.1, 1e-45, f32::NAN].map(|x| Prim::Float(x).to_string()), ["0.1", "1.4E-45", "NaN"]);
    }
}
