//! The immediate subexpressions of a phrase, for passes that treat most constructors alike.

use super::ExpA::{self, *};
use super::VarA;
use crate::Node;

type Exp = Node<ExpA>;

impl VarA {
    /// Its subexpressions, in the order of evaluation.
    pub fn operands(&self) -> impl Iterator<Item = &Exp> {
        self.pair().into_iter().flatten()
    }

    fn pair(&self) -> [Option<&Exp>; 2] {
        match self {
            VarA::IdA(_) | VarA::StaticA(..) => [None, None],
            VarA::FieldA(object, ..) => [Some(object), None],
            VarA::AccessA(array, index) => [Some(array), Some(index)],
        }
    }
}

impl ExpA {
    /// Its subexpressions, left to right. Those of a variable count as its own.
    pub fn operands(&self) -> impl Iterator<Item = &Exp> {
        let (first, rest): ([Option<&Exp>; 2], &[Exp]) = match self {
            PrimA(_) | NewClassA(..) | VoidA | NullA | TextA(_) | ClassOfA(_) | UndefinedA => {
                ([None, None], &[])
            }
            ExpA::VarA(var) => (var.pair(), &[]),
            SetA(var, value) => (var.pair(), std::slice::from_ref(value)),
            CallA(receiver, _, _, args) | DirectCallA(receiver, _, args) => ([Some(receiver), None], args),
            NewArrayA(_, all, _) | StaticCallA(_, all) | ArrayOfA(_, all) | ConcatA(all) | SeqA(all) => {
                ([None, None], all)
            }
            LengthA(one) | UnaryA(_, one) | ConvertA(_, one) | CastA(_, one) | InstanceOfA(one, _) => {
                ([Some(one), None], &[])
            }
            BinaryA(_, left, right) | SameA(left, right) => ([Some(left), Some(right)], &[]),
            ConditionalA(_, condition, then, otherwise) => {
                ([Some(condition), Some(then)], std::slice::from_ref(otherwise))
            }
        };
        first.into_iter().flatten().chain(rest)
    }
}
