//! Values as Java literals, in ASCII.

use crate::prim::Prim;

/// A Java expression with exactly this value and type.
pub fn prim(value: Prim) -> String {
    match value {
        Prim::Bool(_) | Prim::Int(_) => value.to_string(),
        Prim::Char(unit) => quoted(&[unit], '\''),
        Prim::Byte(_) | Prim::Short(_) => format!("({}) {value}", value.ty()),
        Prim::Long(_) => format!("{value}L"),
        Prim::Float(x) if x.is_finite() => format!("{value}f"),
        Prim::Double(x) if x.is_finite() => value.to_string(),
        Prim::Float(x) => format!("({}f / 0)", dividend(x.into())),
        Prim::Double(x) => format!("({} / 0)", dividend(x)),
    }
}

/// What gives this infinity, or NaN, when divided by zero.
fn dividend(x: f64) -> &'static str {
    match x {
        f64::INFINITY => "1.0",
        f64::NEG_INFINITY => "-1.0",
        _ => "0.0",
    }
}

/// A string literal.
pub fn text(units: &[u16]) -> String {
    quoted(units, '"')
}

fn quoted(units: &[u16], quote: char) -> String {
    let mut literal = String::from(quote);
    for &unit in units {
        match char::from_u32(unit.into()) {
            Some('\n') => literal.push_str("\\n"),
            Some('\r') => literal.push_str("\\r"),
            Some('\t') => literal.push_str("\\t"),
            Some(special) if special == quote || special == '\\' => literal.extend(['\\', special]),
            Some(plain @ ' '..='~') => literal.push(plain),
            _ => literal.push_str(&format!("\\u{unit:04x}")),
        }
    }
    literal.push(quote);
    literal
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn literals_keep_their_type_and_escape_what_they_must() {
        let values =
            [Prim::Char(39), Prim::Byte(-1), Prim::Long(2), Prim::Float(f32::NAN), Prim::Double(-1.0 / 0.0)];
        assert_eq!(values.map(prim), [r"'\''", "(byte) -1", "2L", "(0.0f / 0)", "(-1.0 / 0)"]);
        assert_eq!(text(&[34, 39, 92, 10, 0xd800]), r#""\"'\\\n\ud800""#);
    }
}
