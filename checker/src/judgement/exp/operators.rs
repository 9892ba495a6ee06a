//! The operators on numbers and booleans, and equality (JLS 15.15 to 15.22).

use jref_spec::dialect::{Arithmetic, Equality};
use jref_spec::prim::BinaryOp::{self, *};
use jref_spec::prim::UnaryOp;
use jref_spec::types::PrimType::*;

use super::Use;
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// The type at which the operators take a number of type `ty`.
    pub(super) fn number_type(&mut self, ty: ExpType) -> Option<PrimType> {
        let number = ty.as_prim().filter(|prim| prim.is_numeric())?;
        match self.choices().arithmetic {
            Arithmetic::Int => self.converts(ty, IntT.into()).then_some(IntT),
            Arithmetic::Promoted => Some(number.promoted()),
            Arithmetic::Ranked => Some(number),
        }
    }

    fn integer_type(&mut self, ty: ExpType) -> Option<PrimType> {
        self.number_type(ty).filter(|number| number.is_integral())
    }

    /// The type at which `ty` is an index, a dimension or a selector.
    pub fn index_type(&mut self, ty: ExpType) -> Option<PrimType> {
        self.integer_type(ty)
            .filter(|&integer| integer == IntT || self.choices().arithmetic == Arithmetic::Ranked)
    }

    pub(super) fn unary(&mut self, op: UnaryOp, operand: &'a Node<Exp>, span: Span) -> Typed {
        self.by(rules::UNARY);
        let operand = if op == UnaryOp::Not { self.negated(operand) } else { self.value(operand) };
        let (ty, number) = (operand.ty, self.number_type(operand.ty));
        let (is_boolean, is_lenient) = (ty == BoolT.into(), self.choices().arithmetic == Arithmetic::Ranked);
        let (premise, takes) = match op {
            UnaryOp::Plus | UnaryOp::Neg => (rules::SIGN_OPERAND, number.is_some()),
            UnaryOp::Complement if is_lenient => (rules::COMPLEMENT_OPERAND, number.is_some() || is_boolean),
            UnaryOp::Complement => (rules::COMPLEMENT_OPERAND, number.is_some_and(PrimType::is_integral)),
            UnaryOp::Not => (rules::NOT_OPERAND, is_boolean || (is_lenient && number.is_some())),
        };
        if operand.is_undefined()
            || !require!(self, premise, takes, span, "`{}` does not take `{}`", op.spelling(), self.show(ty))
        {
            return Typed::undefined(span);
        }
        match (op, number.filter(|_| takes)) {
            (UnaryOp::Complement, None) if takes => operand.unary(UnaryOp::Not, span),
            (_, None) => operand.unary(op, span),
            (UnaryOp::Not, Some(number)) => {
                let [zero, one, other] = [0, 1, 0].map(|n| Typed::prim(span, Prim::Int(n)).converted(number));
                operand.promoted().binary(Eq, zero.promoted(), span, BoolT).choice(one, other, span, ty)
            }
            (UnaryOp::Complement, Some(number @ (FloatT | DoubleT))) => {
                operand.converted(LongT).unary(op, span).converted(number)
            }
            (_, Some(number)) => operand.promoted().unary(op, span).converted(number),
        }
    }

    /// The operand of `!`, whose branches change places.
    fn negated(&mut self, operand: &'a Node<Exp>) -> Typed {
        let typed = self.branching_exp(operand, Use::Operand);
        self.body.branches = self.body.branches.take().map(|branches| branches.negated());
        self.with_value(typed)
    }

    pub(super) fn binary(
        &mut self,
        op: BinaryOp,
        left: &'a Node<Exp>,
        right: &'a Node<Exp>,
        span: Span,
    ) -> Typed {
        if matches!(op, AndAlso | OrElse) {
            return self.logical(op, left, right, span);
        }
        let (left, right) = (self.value(left), self.value(right));
        self.strict_binary(op, left, right, span)
    }

    #[inline(never)]
    fn strict_binary(&mut self, op: BinaryOp, left: Typed, right: Typed, span: Span) -> Typed {
        if op == Add && self.are_concatenated(left.ty, right.ty) {
            self.by(rules::CONCATENATION);
            return self.concatenate(left, right, span);
        }
        let (rule, _) = rule_of(op);
        self.by(rule);
        if matches!(op, Eq | Ne) {
            self.equality(op, left, right, span)
        } else {
            self.operation(op, left, right, span, None)
        }
    }

    /// The types at which `op` takes these operands.
    fn operand_types(&mut self, op: BinaryOp, left: ExpType, right: ExpType) -> Option<(PrimType, PrimType)> {
        let are_booleans =
            left == BoolT.into() && right == left && self.choices().arithmetic != Arithmetic::Ranked;
        let common = match op {
            Shl | Shr | UShr => return self.integer_type(left).zip(self.integer_type(right)),
            And | Or | Xor if are_booleans => BoolT,
            And | Or | Xor => self.integer_type(left)?.higher(self.integer_type(right)?),
            _ => self.number_type(left)?.higher(self.number_type(right)?),
        };
        Some((common, common))
    }

    /// Arithmetic, a shift, a comparison or a bitwise operation. `premise` replaces the operator's own.
    pub(super) fn operation(
        &mut self,
        op: BinaryOp,
        left: Typed,
        right: Typed,
        span: Span,
        premise: Option<Rule>,
    ) -> Typed {
        let compares = matches!(op, Lt | Le | Gt | Ge);
        let types = self.operand_types(op, left.ty, right.ty);
        if !self.takes(premise.unwrap_or(rule_of(op).1), types.is_some(), op, &left, &right, span) {
            return Typed::undefined(span);
        }
        let Some((left_type, right_type)) = types else {
            let result = if compares { BoolT } else { left.ty.as_prim().map_or(IntT, PrimType::promoted) };
            return left.promoted().binary(op, right.promoted(), span, result);
        };
        let result = if compares { BoolT } else { left_type };
        let (left, right) = (left.converted(left_type).promoted(), right.converted(right_type).promoted());
        left.binary(op, right, span, result.promoted()).converted(result)
    }

    /// States that `op` takes its operands. It is false if there is an error, here or in an operand.
    pub(super) fn takes(
        &mut self,
        premise: Rule,
        holds: bool,
        op: BinaryOp,
        left: &Typed,
        right: &Typed,
        span: Span,
    ) -> bool {
        !left.is_undefined()
            && !right.is_undefined()
            && require!(
                self,
                premise,
                holds,
                span,
                "`{}{}` does not take `{}` and `{}`",
                op.spelling(),
                if premise == rules::COMPOUND_OPERANDS { "=" } else { "" },
                self.show(left.ty),
                self.show(right.ty)
            )
    }

    fn are_comparable(&mut self, left: ExpType, right: ExpType) -> bool {
        let are_alike = |left: PrimType, right: PrimType| left.is_numeric() == right.is_numeric();
        let is_object = |ty: ExpType| ty.is_reference() && ty.as_var().is_none_or(|ty| ty.dims() == 0);
        match (self.choices().equality, left.as_prim().zip(right.as_prim())) {
            (Equality::Convertible, _) => self.converts(left, right) || self.converts(right, left),
            (_, Some((left, right))) => are_alike(left, right),
            (Equality::Castable, None) => self.reference_casts(left, right),
            (Equality::SameKind, None) => is_object(left) && is_object(right),
        }
    }

    fn equality(&mut self, op: BinaryOp, left: Typed, right: Typed, span: Span) -> Typed {
        let are_comparable = self.are_comparable(left.ty, right.ty);
        if !self.takes(rules::EQUALITY_OPERANDS, are_comparable, op, &left, &right, span) {
            return Typed::undefined(span);
        }
        if let (Some(own), Some(_)) = (left.ty.as_prim(), right.ty.as_prim()) {
            let common = self.operand_types(op, left.ty, right.ty).map_or(own, |(common, _)| common);
            return left.converted(common).promoted().binary(
                op,
                right.converted(common).promoted(),
                span,
                BoolT,
            );
        }
        let same = self.sameness(left, right, span);
        if op == Eq { same } else { same.unary(UnaryOp::Not, span) }
    }
}

/// The typing rule of an operator, and its premise on the operands.
fn rule_of(op: BinaryOp) -> (Rule, Rule) {
    match op {
        Add | Sub | Mul | Div | Rem => (rules::ARITHMETIC, rules::ARITHMETIC_OPERANDS),
        Shl | Shr | UShr => (rules::SHIFT, rules::SHIFT_OPERANDS),
        Lt | Le | Gt | Ge => (rules::COMPARISON, rules::COMPARISON_OPERANDS),
        Eq | Ne => (rules::EQUALITY, rules::EQUALITY_OPERANDS),
        And | Or | Xor => (rules::BITWISE, rules::BITWISE_OPERANDS),
        AndAlso | OrElse => (rules::LOGICAL, rules::LOGICAL_OPERANDS),
    }
}
