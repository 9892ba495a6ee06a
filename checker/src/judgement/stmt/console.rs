//! `input` and `output`, of Java-- (section 6.1.7).

use super::evaluate;
use crate::judgement::exp::support;
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    pub(super) fn input(&mut self, target: &'a Node<Exp>) -> StmtA {
        self.by(rules::INPUT);
        let span = target.span;
        let Some(variable) = self.target(target) else { return StmtA::ExprA(Typed::undefined(span).exp) };
        require!(
            self,
            rules::INPUT_TYPE,
            self.is_primitive(variable.ty),
            span,
            "`input` cannot read an object of `{}`",
            self.show(variable.ty)
        );
        let reader = match variable.ty.as_prim() {
            Some(PrimType::IntT) => "readInt",
            Some(PrimType::CharT) => "readChar",
            Some(_) => "readBoolean",
            None => "readWord",
        };
        evaluate(self.store(variable, support::call(span, reader, []), span).exp)
    }

    pub(super) fn output(&mut self, value: &'a Node<Exp>) -> StmtA {
        self.by(rules::OUTPUT);
        let Typed { exp, ty } = self.value(value);
        require!(
            self,
            rules::OUTPUT_TYPE,
            self.is_primitive(ty),
            value.span,
            "`output` cannot write `{}`",
            self.show(ty)
        );
        let text = value.span.with(ExpA::ConcatA(vec![exp]));
        StmtA::ExprA(support::call(value.span, "write", [(VarType::STRING, text)]))
    }
}
