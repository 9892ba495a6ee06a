//! What converts without a cast (JLS 5.2, 5.3), by the dialect's table.

use jref_spec::dialect::{Conversions, LibraryView, Strings};
use jref_spec::types::PrimType::*;

use crate::judgement::prelude::*;

impl Checker<'_> {
    /// Whether `ty` is the primitive `string` of a dialect that has one.
    pub fn is_value_string(&self, ty: ExpType) -> bool {
        self.choices().strings == Strings::Values && ty == VarType::STRING.into()
    }

    /// Whether the dialect counts `ty` as primitive.
    pub fn is_primitive(&self, ty: ExpType) -> bool {
        ty == ExpType::Undefined || ty.as_prim().is_some() || self.is_value_string(ty)
    }

    /// Whether any value of `from` may be passed where a `to` is expected.
    pub fn converts(&mut self, from: ExpType, to: ExpType) -> bool {
        let conversions = self.choices().conversions;
        match (from, to) {
            _ if from == to => true,
            (ExpType::Undefined, _) | (_, ExpType::Undefined) => true,
            (ExpType::Null, _) => to.is_reference() && !self.is_value_string(to),
            (ExpType::Var(from), ExpType::Var(to)) => match (conversions, from.as_prim(), to.as_prim()) {
                (Conversions::Exact, ..) => false,
                (Conversions::Java, Some(from), Some(to)) => from.widens_to(to),
                (Conversions::CharToInt, Some(CharT), Some(IntT)) => true,
                _ => self.widens(from, to),
            },
            _ => false,
        }
    }

    /// Whether `value` may be assigned to a variable of type `to`.
    pub fn is_assignable(&mut self, value: &Typed, to: ExpType) -> bool {
        self.converts(value.ty, to) || (self.choices().conversions == Conversions::Java && value.fits(to))
    }

    /// Explains a failure that today's Java would accept, where the dialect is Java.
    pub fn hint_later_java(&mut self, explanation: &str) {
        if self.choices().library == LibraryView::Whole {
            self.hint(explanation);
        }
    }

    /// Explains that a `from` is no `to`, if boxing or unboxing would make it one.
    pub fn hint_boxing(&mut self, from: ExpType, to: ExpType) {
        let wrappers = ["Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double"];
        let is_wrapper = |ty: ExpType| {
            ty.as_var()
                .and_then(VarType::as_named)
                .and_then(|name| name.as_str().strip_prefix("java.lang."))
                .is_some_and(|name| wrappers.contains(&name))
        };
        if from.as_prim().is_some() && (to == VarType::OBJECT.into() || is_wrapper(to)) {
            self.hint_later_java("boxing came with Java 5; wrap the value, as in `new Integer(1)`");
        } else if is_wrapper(from) && to.as_prim().is_some() {
            self.hint_later_java("unboxing came with Java 5; ask for the value, as in `n.intValue()`");
        }
    }

    /// `value`, converted for a variable of type `to`. It fails `premise` if it may not be assigned to one.
    pub fn assigned(&mut self, value: Typed, to: ExpType, premise: Rule) -> Node<ExpA> {
        let (from, span) = (value.ty, value.exp.span);
        if from == ExpType::Void && to != ExpType::Void && rules::VOID_OPERAND.applies_in(self.cx.dialect) {
            return self.with_value(value).exp;
        }
        if !require!(
            self,
            premise,
            self.is_assignable(&value, to),
            span,
            "expected `{}`, found `{}`",
            self.show(to),
            self.show(from)
        ) {
            self.hint_conversion(from, to);
        }
        value.coerced(to).exp
    }

    fn hint_conversion(&mut self, from: ExpType, to: ExpType) {
        self.hint_boxing(from, to);
        if rules::CAST.applies_in(self.cx.dialect)
            && let (Some(source), Some(target)) = (from.as_var(), to.as_var())
            && self.java_casts(source, target)
            && (self.choices().type_qualifiers || !target.is_reference())
        {
            self.hint(format!("a cast converts it: `({}) ...`", self.show(to)));
        }
    }
}
