//! Assignment, compound assignment, increment and decrement (JLS 15.14, 15.26).

use jref_spec::javas::StepOp;
use jref_spec::prim::BinaryOp;

use super::Use;
use super::name::Meaning;
use super::variable::{Naming, Role, Variable};
use crate::judgement::env::{FieldInfo, VarInfo};
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// The variable that `exp` must be.
    pub fn target(&mut self, exp: &'a Node<Exp>) -> Option<Variable> {
        let mut inner = exp;
        while let Exp::Paren(next) = &inner.kind {
            inner = next;
        }
        if let Exp::Var(var) = &inner.kind {
            let is_bare = !matches!(exp.kind, Exp::Paren(_));
            require!(
                self,
                rules::ASSIGN_PARENTHESISED,
                is_bare,
                exp.span,
                "a variable in parentheses cannot be assigned"
            );
            return self.target_var(var, inner.span);
        }
        let value = self.exp(exp);
        self.not_a_variable(&value, exp.span)
    }

    fn target_var(&mut self, var: &'a Var, span: Span) -> Option<Variable> {
        self.open(rules::LOCAL, span);
        let meaning = self.meaning(var, span);
        let typed = match meaning {
            Meaning::Variable(variable) => {
                self.close(|checker| crate::Conclusion::Exp(checker.show(variable.ty), None));
                self.held(&[rules::ASSIGN_NOT_VARIABLE]);
                return Some(variable);
            }
            Meaning::Length(_) => {
                self.dissolve();
                refuse!(self, rules::ASSIGN_LENGTH, span, "the length of an array cannot be changed");
                return None;
            }
            Meaning::Method(..) => Typed::new(span, ExpA::VoidA, ExpType::Void),
            _ => self.value_of(meaning, var, span, Use::Operand),
        };
        self.close_exp(span, &typed);
        self.not_a_variable(&typed, span)
    }

    fn not_a_variable(&mut self, value: &Typed, span: Span) -> Option<Variable> {
        if !value.is_undefined() {
            refuse!(self, rules::ASSIGN_NOT_VARIABLE, span, "only a variable can be assigned");
        }
        None
    }

    pub(super) fn assign(&mut self, target: &'a Node<Exp>, value: &'a Node<Exp>, span: Span) -> Typed {
        let variable = self.target(target);
        self.assign_to(variable, value, span)
    }

    pub fn assign_to_var(&mut self, target: &'a Node<Var>, value: &'a Node<Exp>, span: Span) -> Typed {
        let variable = self.target_var(&target.kind, target.span);
        self.assign_to(variable, value, span)
    }

    fn assign_to(&mut self, variable: Option<Variable>, value: &'a Node<Exp>, span: Span) -> Typed {
        self.by(rules::ASSIGN);
        if let Some(Variable { role: Role::Local(local), .. }) = variable {
            self.env[local].has_assignment = true;
        }
        let value = self.compatible(value);
        let Some(variable) = variable else { return Typed::undefined(span) };
        let value = self.assigned(value, variable.ty, rules::ASSIGN_TYPE);
        self.store(variable, value, span)
    }

    /// Assigns a value that has been converted.
    pub fn store(&mut self, variable: Variable, value: Node<ExpA>, span: Span) -> Typed {
        match variable.role {
            Role::Local(local) => self.assign_local(local, true, variable.span),
            Role::Captured(local) => self.assign_local(local, false, variable.span),
            Role::Field(field, naming) => self.assign_field(field, naming, variable.span),
            Role::Element(_) => {}
        }
        Typed::new(span, ExpA::SetA(Box::new(variable.var), Box::new(value)), variable.ty)
            .after(variable.before)
    }

    fn assign_local(&mut self, variable: VarId, is_own: bool, span: Span) {
        self.env[variable].has_assignment = true;
        let VarInfo { name, local, is_final, is_blank, .. } = self.env[variable];
        if !require!(
            self,
            rules::ASSIGN_FINAL,
            !is_final || (is_blank && is_own),
            span,
            "`{}` is final",
            name.kind
        ) {
            self.relate_here(name.span, "declared here");
        }
        match (is_own, is_blank) {
            (true, true) => self.assign_blank_final(self.body.bit(local), span.with(name.kind)),
            (true, false) => self.body.state.assign(self.body.bit(local)),
            (false, _) => {}
        }
    }

    /// A blank final field is assigned as `f` or `this.f`, by the code of its own class that initialises it.
    fn assign_field(&mut self, field: FieldId, naming: Naming, span: Span) {
        let FieldInfo { name, modifiers, .. } = self.env[field];
        let bit = self.body.field_bit(field).filter(|_| matches!(naming, Naming::Bare | Naming::This));
        let is_own_blank = self.env[field].is_blank_final() && Some(self.env[field].owner) == self.cx.class;
        let premise = match is_own_blank && self.cx.site == Site::Constructor {
            true => self.specific(rules::ASSIGN_BLANK_FINAL, rules::ASSIGN_FINAL),
            false => rules::ASSIGN_FINAL,
        };
        if !require!(
            self,
            premise,
            !modifiers.has(Modifier::Final) || bit.is_some(),
            span,
            "`{name}` is final"
        ) {
            self.relate(self.env.field_place(field), "declared here");
        }
        match (bit, self.body.field_bit(field)) {
            (Some(bit), _) => self.assign_blank_final(bit, span.with(name)),
            (None, Some(bit)) => self.body.state.assign(bit),
            (None, None) => {}
        }
    }

    /// The current value of a variable that is about to be updated. Its operands move to temporaries, so
    /// that they are evaluated once.
    fn current_value(&mut self, variable: &mut Variable) -> Typed {
        self.may_be_read(variable);
        if let Role::Field(field, Naming::This) = variable.role {
            self.field_is_assigned(field, variable.span);
        }
        let Variable { var, before, role, ty, span } = variable;
        let operands = match (&mut *var, *role) {
            (VarA::FieldA(object, ..), Role::Field(field, _)) => {
                vec![(object, self.env[self.env[field].owner].ty())]
            }
            (VarA::AccessA(array, index), Role::Element(array_type)) => {
                vec![(array, array_type), (index, VarType::INT)]
            }
            _ => Vec::new(),
        };
        if !operands
            .iter()
            .all(|(operand, _)| matches!(operand.kind, ExpA::PrimA(_) | ExpA::VarA(VarA::IdA(_))))
        {
            for (operand, ty) in operands {
                let value = std::mem::replace(&mut **operand, ExpA::VoidA.into());
                **operand = self.temporary(value, ty, before);
            }
        }
        Typed::new(*span, ExpA::VarA(var.clone()), *ty)
    }

    pub(super) fn compound_assign(
        &mut self,
        op: BinaryOp,
        target: &'a Node<Exp>,
        value: &'a Node<Exp>,
        span: Span,
    ) -> Typed {
        self.by(rules::COMPOUND_ASSIGN);
        let target = self.target(target).map(|mut variable| (self.current_value(&mut variable), variable));
        let value = self.value(value);
        let Some((current, variable)) = target else { return Typed::undefined(span) };
        let (ty, found) = (current.ty, value.ty);
        let is_compatible = !rules::COMPOUND_TYPE.applies_in(self.cx.dialect) || self.converts(found, ty);
        let result = if !require!(
            self,
            rules::COMPOUND_TYPE,
            is_compatible,
            value.exp.span,
            "expected `{}`, found `{}`",
            self.show(ty),
            self.show(found)
        ) {
            Typed::undefined(span)
        } else if op == BinaryOp::Add && ty == VarType::STRING.into() {
            self.concatenate(current, value, span)
        } else {
            self.operation(op, current, value, span, Some(rules::COMPOUND_OPERANDS)).coerced(ty)
        };
        self.store(variable, result.exp, span)
    }

    pub(super) fn increment(&mut self, op: StepOp, target: &'a Node<Exp>, span: Span, wanted: Use) -> Typed {
        self.by(rules::INCREMENT);
        let Some(mut variable) = self.target(target) else { return Typed::undefined(span) };
        let mut current = self.current_value(&mut variable);
        let (ty, number) = (current.ty, self.number_type(current.ty));
        require!(
            self,
            rules::INCREMENT_TYPE,
            number.is_some() || current.is_undefined(),
            span,
            "`{}` does not take `{}`",
            op.spelling(),
            self.show(ty)
        );
        let old = match ty.as_var() {
            Some(ty) if op.is_postfix() && wanted != Use::Effect => {
                Some(self.temporary(current.exp.clone(), ty, &mut variable.before))
            }
            _ => None,
        };
        current.exp = old.clone().unwrap_or(current.exp);
        let common = number.map_or(PrimType::IntT, PrimType::promoted);
        let one = Typed::prim(span, Prim::Int(1)).converted(common);
        let next = current.converted(common).binary(
            if op.is_increment() { BinaryOp::Add } else { BinaryOp::Sub },
            one,
            span,
            common,
        );
        let stored = self.store(variable, next.coerced(ty).exp, span);
        match old {
            Some(old) => Typed { exp: old, ty }.at(span).after([stored.exp]),
            None => stored,
        }
    }
}
