//! The operators on primitive values (JLS 15.15 to 15.24).

use super::Prim::{self, Bool, Double, Float, Int, Long};
use crate::types::PrimType::{self, *};

/// A prefix operator that only computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum UnaryOp {
    Plus,
    Neg,
    Complement,
    Not,
}

/// An infix operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum BinaryOp {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    Shl,
    Shr,
    UShr,
    Lt,
    Le,
    Gt,
    Ge,
    Eq,
    Ne,
    And,
    Or,
    Xor,
    /// `&&`. JavaA has a conditional in its place.
    AndAlso,
    /// `||`. JavaA has a conditional in its place.
    OrElse,
}

use BinaryOp::*;

/// Why an operator has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpError {
    /// An integer was divided by zero.
    DivisionByZero,
    /// The operator is not defined on values of these types.
    Undefined,
}

impl UnaryOp {
    /// How the operator is written.
    pub fn spelling(self) -> &'static str {
        ["+", "-", "~", "!"][self as usize]
    }

    /// Whether the operator is defined on an operand of this type, which is then its result's too.
    pub fn takes(self, operand: PrimType) -> bool {
        match self {
            UnaryOp::Plus | UnaryOp::Neg => matches!(operand, IntT | LongT | FloatT | DoubleT),
            UnaryOp::Complement => matches!(operand, IntT | LongT),
            UnaryOp::Not => operand == BoolT,
        }
    }

    /// The result on an operand that is already promoted.
    #[inline]
    pub fn apply(self, operand: Prim) -> Option<Prim> {
        Some(match (self, operand) {
            (UnaryOp::Plus, Int(_) | Long(_) | Float(_) | Double(_)) => operand,
            (UnaryOp::Neg, Int(n)) => Int(n.wrapping_neg()),
            (UnaryOp::Neg, Long(n)) => Long(n.wrapping_neg()),
            (UnaryOp::Neg, Float(x)) => Float(-x),
            (UnaryOp::Neg, Double(x)) => Double(-x),
            (UnaryOp::Complement, Int(n)) => Int(!n),
            (UnaryOp::Complement, Long(n)) => Long(!n),
            (UnaryOp::Not, Bool(b)) => Bool(!b),
            _ => return None,
        })
    }
}

macro_rules! on_integers {
    ($op:expr, $a:expr, $b:expr, $wrap:ident, $unsigned:ty) => {
        match $op {
            Add => $wrap($a.wrapping_add($b)),
            Sub => $wrap($a.wrapping_sub($b)),
            Mul => $wrap($a.wrapping_mul($b)),
            Div | Rem if $b == 0 => return Err(OpError::DivisionByZero),
            Div => $wrap($a.wrapping_div($b)),
            Rem => $wrap($a.wrapping_rem($b)),
            Shl => $wrap($a.wrapping_shl($b as u32)),
            Shr => $wrap($a.wrapping_shr($b as u32)),
            UShr => $wrap(($a as $unsigned).wrapping_shr($b as u32) as _),
            And => $wrap($a & $b),
            Or => $wrap($a | $b),
            Xor => $wrap($a ^ $b),
            _ => $op.compare($a, $b)?,
        }
    };
}

macro_rules! on_floats {
    ($op:expr, $a:expr, $b:expr, $wrap:ident) => {
        match $op {
            Add => $wrap($a + $b),
            Sub => $wrap($a - $b),
            Mul => $wrap($a * $b),
            Div => $wrap($a / $b),
            Rem => $wrap($a % $b),
            _ => $op.compare($a, $b)?,
        }
    };
}

impl BinaryOp {
    /// Every operator.
    pub const ALL: [BinaryOp; 19] =
        [Add, Sub, Mul, Div, Rem, Shl, Shr, UShr, Lt, Le, Gt, Ge, Eq, Ne, And, Or, Xor, AndAlso, OrElse];

    /// How the operator is written.
    pub fn spelling(self) -> &'static str {
        [
            "+", "-", "*", "/", "%", "<<", ">>", ">>>", "<", "<=", ">", ">=", "==", "!=", "&", "|", "^",
            "&&", "||",
        ][self as usize]
    }

    /// The type of the result on operands that are already promoted, if the operator is defined on them.
    pub fn result(self, left: PrimType, right: PrimType) -> Option<PrimType> {
        let integer = |ty| matches!(ty, IntT | LongT);
        let numbers = left == right && matches!(left, IntT | LongT | FloatT | DoubleT);
        let booleans = left == BoolT && right == BoolT;
        match self {
            Add | Sub | Mul | Div | Rem => numbers.then_some(left),
            Shl | Shr | UShr => (integer(left) && integer(right)).then_some(left),
            Lt | Le | Gt | Ge => numbers.then_some(BoolT),
            Eq | Ne => (numbers || booleans).then_some(BoolT),
            And | Or | Xor => ((numbers && integer(left)) || booleans).then_some(left),
            AndAlso | OrElse => booleans.then_some(BoolT),
        }
    }

    /// The result on operands that are already promoted.
    #[inline]
    pub fn apply(self, left: Prim, right: Prim) -> Result<Prim, OpError> {
        let shifts = matches!(self, Shl | Shr | UShr);
        Ok(match (left, right) {
            (Int(a), Int(b)) => on_integers!(self, a, b, Int, u32),
            (Long(a), Long(b)) => on_integers!(self, a, b, Long, u64),
            (Int(a), Long(b)) if shifts => on_integers!(self, a, b as i32, Int, u32),
            (Long(a), Int(b)) if shifts => on_integers!(self, a, i64::from(b), Long, u64),
            (Float(a), Float(b)) => on_floats!(self, a, b, Float),
            (Double(a), Double(b)) => on_floats!(self, a, b, Double),
            (Bool(a), Bool(b)) => match self {
                And | AndAlso => Bool(a & b),
                Or | OrElse => Bool(a | b),
                Xor | Ne => Bool(a != b),
                Eq => Bool(a == b),
                _ => return Err(OpError::Undefined),
            },
            _ => return Err(OpError::Undefined),
        })
    }

    #[inline]
    fn compare<T: PartialOrd>(self, a: T, b: T) -> Result<Prim, OpError> {
        Ok(Bool(match self {
            Lt => a < b,
            Le => a <= b,
            Gt => a > b,
            Ge => a >= b,
            Eq => a == b,
            Ne => a != b,
            _ => return Err(OpError::Undefined),
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_operator_computes_exactly_where_it_is_typed() {
        let one = |ty| Int(1).convert(ty).unwrap_or(Bool(true));
        for op in BinaryOp::ALL {
            for (left, right) in PrimType::ALL.into_iter().flat_map(|l| PrimType::ALL.map(|r| (l, r))) {
                let computed = op.apply(one(left), one(right)).ok().map(Prim::ty);
                assert_eq!(computed, op.result(left, right), "{left} {op:?} {right}");
            }
        }
    }

    #[test]
    fn integers_wrap_and_shifts_mask() {
        assert_eq!(Div.apply(Int(i32::MIN), Int(-1)), Ok(Int(i32::MIN)));
        assert_eq!(Rem.apply(Long(1), Long(0)), Err(OpError::DivisionByZero));
        assert_eq!(Shl.apply(Int(1), Long(33)), Ok(Int(2)));
        assert_eq!(UShr.apply(Long(-1), Int(-1)), Ok(Long(1)));
    }
}
