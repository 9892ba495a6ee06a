//! Equations that hold in Java's own arithmetic, written in Java.
//!
//! Each also keeps what definite assignment knows of a condition, so `&&` does not commute and `a == true`
//! is not `a`. One whose sides have the same variables keeps a constant constant, and anything else not.

use jref_spec::types::PrimType::{self, *};

/// `left` equals `right` whenever `a`, `b` and `c` have one of `types`, and `p` and `q` are booleans.
/// `T` stands for that type.
pub(super) struct Law {
    pub types: &'static [PrimType],
    pub left: &'static str,
    pub right: &'static str,
}

const INTEGERS: &[PrimType] = &[IntT, LongT];
const FLOATS: &[PrimType] = &[FloatT, DoubleT];
const NUMBERS: &[PrimType] = &[IntT, LongT, FloatT, DoubleT];
const SMALL: &[PrimType] = &[ByteT, ShortT, CharT];
const BITS: &[PrimType] = &[IntT, LongT, BoolT];
const BOOLEAN: &[PrimType] = &[BoolT];
const ANY: &[PrimType] = &PrimType::ALL;

macro_rules! laws {
    ($($types:expr => { $($left:literal = $right:literal;)* })*) => {
        pub(super) const LAWS: &[Law] = &[$($(Law { types: $types, left: $left, right: $right },)*)*];
    };
}

laws! {
    // Overflow wraps, so the integers are a ring.
    INTEGERS => {
        "(a + b) + c" = "a + (b + c)";
        "(a * b) * c" = "a * (b * c)";
        "a * (b + c)" = "a * b + a * c";
        "-(a - b)" = "b - a";
        "a + 0" = "a";
        "(a + 1) - 1" = "a";
        "(a + 2147483647) - 2147483647" = "a";
        "~a" = "-a - 1";
        "~~a" = "a";
        "~(a & b)" = "~a | ~b";
        "a + b" = "(a ^ b) + (a & b) * 2";
        "a | 0" = "a";
        "a ^ -1" = "~a";
        "a * 2" = "a << 1";
        "a / -1" = "-a";
        "a % 3" = "a - a / 3 * 3";
        "a >>> 64" = "a";
        "a == b" = "a - b == 0";
        // NaN would make these false.
        "a < b" = "!(a >= b)";
        "a <= b" = "!(a > b)";
        "a - a" = "(T) 0";
        "a * 0" = "(T) 0";
        "a ^ a" = "(T) 0";
        "a & 0" = "(T) 0";
        "a == a" = "true";
        "(a + b) - b" = "a";
    }
    // A shift uses only the low bits of its distance.
    &[IntT] => {
        "a << b" = "a << (b & 31)";
        "a >> b" = "a >> (b + 32)";
        "(int) (long) a" = "a";
        "(int) (double) a" = "a";
        "(int) ((long) a * b)" = "a * b";
        "(int) (byte) a" = "a << 24 >> 24";
        "(int) (short) a" = "a << 16 >> 16";
        "(int) (char) a" = "a & 65535";
        "(byte) (short) a" = "(byte) a";
    }
    &[LongT] => {
        "a << b" = "a << (b & 63)";
        "(int) (a + b)" = "(int) a + (int) b";
        "(long) (int) a" = "a << 32 >> 32";
    }
    NUMBERS => {
        "a + b" = "b + a";
        "a * b" = "b * a";
        "a - b" = "a + -b";
        "a + a" = "a * 2";
        "-a * b" = "-(a * b)";
        // Unlike adding zero, subtracting it keeps a negative zero.
        "a - 0" = "a";
        "a * 1" = "a";
        "a / 1" = "a";
        "-(-a)" = "a";
        "+a" = "a";
        "a < b" = "b > a";
        "a <= b" = "b >= a";
        "a <= b" = "a < b || a == b";
        "a == b" = "b == a";
        "a != b" = "!(a == b)";
    }
    FLOATS => {
        "a / 2" = "a * 0.5f";
        "-a" = "a * -1";
        "(T) (double) a" = "a";
        // Narrowing goes through `int`, not `long`.
        "(byte) a" = "(byte) (int) a";
        "(char) a" = "(char) (int) a";
    }
    SMALL => {
        "(T) (int) a" = "a";
        "(T) (float) a" = "a";
        "(T) (a + 65536)" = "a";
    }
    BITS => {
        "a & b" = "b & a";
        "a | b" = "b | a";
        "a ^ b" = "b ^ a";
        "(a ^ b) ^ c" = "a ^ (b ^ c)";
    }
    BOOLEAN => {
        "!!a" = "a";
        "!(a && b)" = "!a || !b";
        "!(a || b)" = "!a && !b";
        "(a && b) && c" = "a && (b && c)";
        "a && true" = "a";
        "a || false" = "a";
        "a && b" = "a ? b : false";
        "a || b" = "a ? true : b";
        "a != b" = "a ^ b";
        "a == b" = "b == a";
        "a && false" = "false";
        "a || true" = "true";
    }
    ANY => {
        "p ? a : b" = "!p ? b : a";
        "p && q ? a : b" = "p ? (q ? a : b) : b";
        "true ? a : b" = "a";
        "false ? a : b" = "b";
        "p ? a : a" = "a";
    }
    // A cast would hide from definite assignment which way a condition went.
    &[ByteT, ShortT, CharT, IntT, LongT, FloatT, DoubleT] => {
        "(T) a" = "a";
    }
}

impl Law {
    /// The text of both sides at one type.
    pub fn at(&self, ty: PrimType) -> [String; 2] {
        [self.left, self.right].map(|side| side.replace('T', ty.name()))
    }
}

/// The type of a variable in a law that is taken at `ty`.
pub(super) fn variable_type(name: &str, ty: PrimType) -> PrimType {
    if matches!(name, "p" | "q") { BoolT } else { ty }
}
