//! Strings: literals, concatenation (JLS 15.18.1) and comparison.

use jref_spec::dialect::Strings;
use jref_spec::javaa::MethodRef;
use jref_spec::prim::{Constant, Text};

use super::support;
use crate::judgement::prelude::*;

/// The longest constant string, in characters. Each line of constants can double one.
const MAX_CONSTANT: usize = 1 << 20;

impl Checker<'_> {
    pub(super) fn string(&mut self, text: &Text, span: Span) -> Typed {
        self.by(rules::STRING);
        if self.choices().strings == Strings::CharArrays {
            let elements = text.iter().map(|&unit| Typed::prim(span, Prim::Char(unit)).exp).collect();
            let component = VarType::prim(PrimType::CharT);
            return Typed::new(span, ExpA::ArrayOfA(component, elements), component.arrayed(1));
        }
        Typed::new(span, ExpA::TextA(text.clone()), self.known_type(sym::STRING))
    }

    pub(super) fn are_concatenated(&self, left: ExpType, right: ExpType) -> bool {
        let [left, right] = [left, right].map(|ty| ty == VarType::STRING.into());
        if self.choices().strings == Strings::Values { left && right } else { left || right }
    }

    /// A chain of concatenations becomes one `ConcatA`.
    pub(super) fn concatenate(&mut self, left: Typed, right: Typed, span: Span) -> Typed {
        if left.is_undefined() || right.is_undefined() {
            return Typed::undefined(span);
        }
        if let (Some(left), Some(right), Strings::Folded) =
            (left.constant(), right.constant(), self.choices().strings)
        {
            return self.folded(&left, &right, span);
        }
        let mut parts = match left.exp.kind {
            ExpA::ConcatA(parts) => parts,
            _ => vec![self.text_of(left)],
        };
        parts.push(self.text_of(right));
        Typed::new(span, ExpA::ConcatA(parts), VarType::STRING)
    }

    fn folded(&mut self, left: &Constant, right: &Constant, span: Span) -> Typed {
        let mut text = Vec::new();
        left.append_to(&mut text);
        right.append_to(&mut text);
        if text.len() > MAX_CONSTANT {
            self.give_up(
                rules::LIMIT_PASSED,
                format!("a constant string passes the limit of {MAX_CONSTANT} characters"),
            );
            return Typed::undefined(span);
        }
        Typed::of_constant(span, Constant::Text(text.into()))
    }

    /// A part of a concatenation: an object is asked for its `toString`.
    fn text_of(&mut self, value: Typed) -> Node<ExpA> {
        if value.ty.as_var().is_none_or(|ty| !ty.is_reference() || ty == VarType::STRING) {
            return value.exp;
        }
        let name = Symbol::new("valueOf");
        self.will_call(sym::STRING, name);
        let method = MethodRef { class: sym::STRING, name, params: [VarType::OBJECT].into() };
        value.exp.span.with(ExpA::StaticCallA(Box::new(method), vec![value.exp]))
    }

    /// `==` on references. Equal constant strings are one object.
    pub(super) fn sameness(&mut self, left: Typed, right: Typed, span: Span) -> Typed {
        if let (Some(left), Some(right)) = (left.constant(), right.constant()) {
            return Typed::prim(span, Prim::Bool(left == right));
        }
        if self.is_value_string(left.ty) {
            let exp =
                support::call(span, "sameText", [(VarType::STRING, left.exp), (VarType::STRING, right.exp)]);
            return Typed { exp, ty: VarType::BOOLEAN.into() };
        }
        Typed::new(span, ExpA::SameA(Box::new(left.exp), Box::new(right.exp)), VarType::BOOLEAN)
    }

    /// The one method of a primitive `string`: `s.index(c, start)`.
    pub(super) fn string_method(
        &mut self,
        string: Typed,
        name: Ident,
        args: Vec<Typed>,
        span: Span,
    ) -> Typed {
        let params = [VarType::prim(PrimType::CharT), VarType::INT];
        if name.kind.as_str() != "index" {
            refuse!(self, rules::METHOD_NOT_FOUND, name.span, "`string` has no method `{}`", name.kind);
            return Typed::undefined(span);
        }
        let fits = self.arguments_convert(&args, &params);
        require!(
            self,
            rules::CALL_NOT_APPLICABLE,
            fits,
            span,
            "`index(char, int)` does not take ({})",
            self.show_arguments(&args)
        );
        let Ok([wanted, start]) = <[Typed; 2]>::try_from(args) else { return Typed::undefined(span) };
        let args = [
            (VarType::STRING, string.exp),
            (params[0], wanted.exp),
            (params[1], start.converted(PrimType::IntT).exp),
        ];
        Typed { exp: support::call(span, "index", args), ty: VarType::INT.into() }
    }

    /// `new string()` and `new string(s)`. A value is its own copy.
    pub(super) fn new_string(&mut self, mut args: Vec<Typed>, span: Span) -> Typed {
        let ty = self.known_type(sym::STRING);
        let fits = args.is_empty() || self.arguments_convert(&args, &[ty]);
        require!(
            self,
            rules::CONSTRUCTOR_NOT_APPLICABLE,
            fits,
            span,
            "no constructor of `string` takes ({})",
            self.show_arguments(&args)
        );
        let value = args.pop().map_or(span.with(ExpA::TextA([].into())), |arg| arg.exp);
        Typed::new(span, ExpA::SeqA(vec![value]), ty)
    }
}
