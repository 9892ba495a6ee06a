//! Conditions, and the operators that branch: `&&`, `||` and `?:` (JLS 15.23 to 15.25, 16.1).

use jref_spec::prim::BinaryOp;
use jref_spec::types::PrimType::*;

use super::Use;
use crate::Conclusion;
use crate::judgement::flow::Branches;
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// An expression, and the states when it is true and when it is false. The caller picks which to go on in.
    fn test(&mut self, exp: &'a Node<Exp>, wanted: Use) -> (Typed, Branches) {
        let typed = self.branching_exp(exp, wanted);
        let typed = self.with_value(typed);
        let branches = self.body.branches.take().unwrap_or_else(|| {
            let state = std::mem::take(&mut self.body.state);
            match typed.as_bool() {
                Some(true) => Branches { when_false: state.impossible(), when_true: state },
                Some(false) => Branches { when_true: state.impossible(), when_false: state },
                None => Branches { when_true: state.clone(), when_false: state },
            }
        });
        (typed, branches)
    }

    /// A test that must be a boolean, or fail `premise`.
    pub fn condition(&mut self, exp: &'a Node<Exp>, premise: Rule) -> (Typed, Branches) {
        self.open(rules::CONDITION, exp.span);
        let (typed, branches) = self.test(exp, Use::Operand);
        let is_boolean = typed.ty == BoolT.into() || typed.is_undefined();
        require!(
            self,
            premise,
            is_boolean,
            exp.span,
            "a condition must be `boolean`, not `{}`",
            self.show(typed.ty)
        );
        self.close(|_| Conclusion::Holds);
        (typed, branches)
    }

    pub(super) fn logical(
        &mut self,
        op: BinaryOp,
        left: &'a Node<Exp>,
        right: &'a Node<Exp>,
        span: Span,
    ) -> Typed {
        self.by(rules::LOGICAL);
        // `a || b` is `a && b` with true and false exchanged.
        let is_and = op == BinaryOp::AndAlso;
        let as_and = |branches: Branches| if is_and { branches } else { branches.negated() };
        let (left, first) = self.test(left, Use::Operand);
        let Branches { when_true: goes_on, when_false: decided } = as_and(first);
        self.body.state = goes_on;
        let (right, second) = self.test(right, Use::Operand);
        let mut branches = as_and(second);
        branches.when_false.join(&decided);
        self.body.branches = Some(as_and(branches));

        let are_booleans = left.ty == BoolT.into() && right.ty == left.ty;
        if !self.takes(rules::LOGICAL_OPERANDS, are_booleans, op, &left, &right, span) {
            return Typed::undefined(span);
        }
        let known = Typed::prim(span, Prim::Bool(!is_and));
        let (then, otherwise) = if is_and { (right, known) } else { (known, right) };
        left.choice(then, otherwise, span, BoolT.into())
    }

    pub(super) fn conditional(
        &mut self,
        condition: &'a Node<Exp>,
        then: &'a Node<Exp>,
        otherwise: &'a Node<Exp>,
        span: Span,
    ) -> Typed {
        self.by(rules::CONDITIONAL);
        let (condition, Branches { when_true, when_false }) =
            self.condition(condition, rules::CONDITION_TYPE);
        self.body.state = when_true;
        let (then, mut branches) = self.test(then, Use::Operand);
        self.body.state = when_false;
        let (otherwise, other_branches) = self.test(otherwise, Use::Compatible);
        branches.join(&other_branches);
        self.body.branches = Some(branches);
        self.conditional_result(condition, then, otherwise, span)
    }

    #[inline(never)]
    fn conditional_result(&mut self, condition: Typed, then: Typed, otherwise: Typed, span: Span) -> Typed {
        if condition.is_undefined() || then.is_undefined() || otherwise.is_undefined() {
            return Typed::undefined(span);
        }
        let common = self.common_type(&then, &otherwise);
        if !require!(
            self,
            rules::CONDITIONAL_ARMS,
            common.is_some(),
            span,
            "the arms have the types `{}` and `{}`, which do not go together",
            self.show(then.ty),
            self.show(otherwise.ty)
        ) {
            return Typed::undefined(span);
        }
        let ty = common.unwrap_or(then.ty);
        let otherwise = if common.is_some() { otherwise.coerced(ty) } else { otherwise };
        condition.choice(then.coerced(ty), otherwise, span, ty)
    }

    fn common_type(&mut self, then: &Typed, otherwise: &Typed) -> Option<ExpType> {
        let (first, second) = (then.ty, otherwise.ty);
        if self.choices().first_decides_type {
            let reaches_null = first == ExpType::Null && second.is_reference();
            return (reaches_null || self.converts(second, first)).then_some(first);
        }
        let is_small_int = |value: &Typed, other: ExpType| value.ty == IntT.into() && value.fits(other);
        match (first.as_prim(), second.as_prim()) {
            _ if first == second => Some(first),
            (Some(BoolT), _) | (_, Some(BoolT)) => None,
            (Some(ByteT), Some(ShortT)) | (Some(ShortT), Some(ByteT)) => Some(ShortT.into()),
            _ if is_small_int(otherwise, first) => Some(first),
            _ if is_small_int(then, second) => Some(second),
            (Some(first), Some(second)) => Some(first.higher(second).promoted().into()),
            _ if self.converts(second, first) => Some(first),
            _ => self.converts(first, second).then_some(second),
        }
    }
}
