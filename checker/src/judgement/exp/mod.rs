//! Expressions: `Γ ⊢ e : T ⇝ e′`.

mod arrays;
mod assignment;
mod call;
mod cast;
mod conditional;
mod creation;
mod field;
mod instance;
mod method_value;
mod name;
mod operators;
mod overloading;
mod strings;
pub(super) mod support;
mod typed;
mod variable;

pub(super) use overloading::Purpose;
pub(super) use typed::Typed;

use super::prelude::*;

/// What the phrase around an expression wants of it.
#[derive(Clone, Copy, PartialEq)]
enum Use {
    Operand,
    /// Only that it be compatible with some type.
    Compatible,
    /// Only its effect.
    Effect,
}

impl<'a> Checker<'a> {
    /// An expression, which may be `void`.
    pub(super) fn exp(&mut self, exp: &'a Node<Exp>) -> Typed {
        self.exp_for(exp, Use::Operand)
    }

    /// An expression that has a value.
    pub(super) fn value(&mut self, exp: &'a Node<Exp>) -> Typed {
        let typed = self.exp(exp);
        self.with_value(typed)
    }

    /// An expression that is assigned, passed or returned.
    pub(super) fn compatible(&mut self, exp: &'a Node<Exp>) -> Typed {
        self.exp_for(exp, Use::Compatible)
    }

    /// An expression whose value is dropped.
    pub(super) fn effect(&mut self, exp: &'a Node<Exp>) -> Typed {
        self.exp_for(exp, Use::Effect)
    }

    pub(super) fn with_value(&mut self, typed: Typed) -> Typed {
        let span = typed.exp.span;
        if typed.ty == ExpType::Void
            && !require!(self, rules::VOID_OPERAND, false, span, "this call returns no value")
        {
            return Typed::undefined(span);
        }
        typed
    }

    fn exp_for(&mut self, exp: &'a Node<Exp>, wanted: Use) -> Typed {
        let typed = self.branching_exp(exp, wanted);
        if let Some(branches) = self.body.branches.take() {
            self.body.state = branches.merged();
        }
        typed
    }

    /// An expression that may leave the flow of control in two branches.
    fn branching_exp(&mut self, exp: &'a Node<Exp>, wanted: Use) -> Typed {
        self.open(rules::LITERAL, exp.span);
        let typed = self
            .deeper(|checker| checker.exp_rule(exp, wanted))
            .unwrap_or_else(|| Typed::undefined(exp.span));
        self.close_exp(exp.span, &typed);
        typed
    }

    fn exp_rule(&mut self, exp: &'a Node<Exp>, wanted: Use) -> Typed {
        let span = exp.span;
        match &exp.kind {
            Exp::Prim(prim) => Typed::prim(span, *prim),
            Exp::Var(var) => self.variable_value(var, span, wanted),
            Exp::Call(receiver, name, args) => self.call(receiver, *name, args, span),
            Exp::NewClass(name) => self.new_class(name, span),
            Exp::NewArray(element, dims, extra) => self.new_array(element, dims, *extra, span),
            Exp::Void => Typed::new(span, ExpA::VoidA, ExpType::Void),
            Exp::Paren(inner) => self.parentheses(inner, wanted),
            Exp::Null => self.null(span),
            Exp::Text(text) => self.string(text, span),
            Exp::BareCall(name, args) => self.bare_call(*name, args, span),
            Exp::OuterThis(name) => self.outer_this(name, span),
            Exp::ClassLiteral(ty) => self.class_literal(ty, span),
            Exp::New(creation) => self.creation(creation, span),
            Exp::NewArrayOf(ty, elements) => self.new_array_of(ty, elements),
            Exp::ConstructorCall(_) => self.misplaced_constructor_call(span),
            Exp::Cast(ty, operand) => self.cast(ty, operand, span),
            Exp::InstanceOf(operand, ty) => self.instance_of_type(operand, ty, span),
            Exp::Unary(op, operand) => self.unary(*op, operand, span),
            Exp::Step(op, operand) => self.increment(*op, operand, span, wanted),
            Exp::Binary(op, left, right) => self.binary(*op, left, right, span),
            Exp::Conditional(condition, then, otherwise) => {
                self.conditional(condition, then, otherwise, span)
            }
            Exp::Assignment(None, target, value) => self.assign(target, value, span),
            Exp::Assignment(Some(op), target, value) => self.compound_assign(*op, target, value, span),
            Exp::Apply(callee, args) => self.apply(callee, args, span),
            Exp::InstanceOfExp(operand, other) => self.instance_of_exp(operand, other, span),
            Exp::Super(_) | Exp::Scope(_) | Exp::ArrayInit(_) => self.fragment(span),
        }
    }

    /// What is only ever part of another phrase. No parser builds this, but a tree can be made by other means.
    fn fragment(&mut self, span: Span) -> Typed {
        self.fail(rules::syntax::SYNTAX, span, "this is not an expression".to_owned());
        Typed::undefined(span)
    }

    fn parentheses(&mut self, inner: &'a Node<Exp>, wanted: Use) -> Typed {
        self.by(rules::PARENTHESES);
        let typed = self.branching_exp(inner, if wanted == Use::Effect { Use::Operand } else { wanted });
        self.with_value(typed)
    }

    fn null(&mut self, span: Span) -> Typed {
        self.by(rules::NULL);
        Typed::new(span, ExpA::NullA, ExpType::Null)
    }

    fn class_literal(&mut self, ty: &Node<Type>, span: Span) -> Typed {
        self.by(rules::CLASS_LITERAL);
        Typed::new(span, ExpA::ClassOfA(self.result_type(ty)), self.known_type(sym::CLASS))
    }

    fn misplaced_constructor_call(&mut self, span: Span) -> Typed {
        self.by(rules::CONSTRUCTOR_CALL);
        refuse!(
            self,
            rules::CONSTRUCTOR_CALL_MISPLACED,
            span,
            "a call of a constructor must be the first statement of a constructor"
        );
        Typed::undefined(span)
    }
}
