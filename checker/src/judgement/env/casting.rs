//! Which casts could succeed (JLS 5.5).

use jref_spec::dialect::Casts;

use super::*;
use crate::judgement::prelude::*;

impl Checker<'_> {
    /// Whether the dialect lets a reference of type `from` be cast to, or tested for, `to`.
    pub fn reference_casts(&mut self, from: ExpType, to: ExpType) -> bool {
        match (from, to, self.choices().casts) {
            _ if !from.is_reference() || !to.is_reference() => false,
            (ExpType::Var(from), ExpType::Var(to), Casts::Java) => self.java_casts(from, to),
            (ExpType::Var(from), ExpType::Var(to), Casts::Boxing) => {
                self.widens(from, to) || self.widens(to, from)
            }
            _ => true,
        }
    }

    pub fn java_casts(&mut self, from: VarType, to: VarType) -> bool {
        if let (Some(from), Some(to)) = (from.as_prim(), to.as_prim()) {
            return from.is_numeric() == to.is_numeric();
        }
        if self.widens(from, to) || self.widens(to, from) {
            return true;
        }
        if let (Some(from), Some(to)) = (from.component(), to.component()) {
            return from.is_reference() && to.is_reference() && self.java_casts(from, to);
        }
        let (Some(from), Some(to)) = (self.env.class_of(from), self.env.class_of(to)) else { return false };
        match (self.env[from].is_interface, self.env[to].is_interface) {
            (false, false) => false,
            (false, true) => !self.env[from].modifiers.has(Modifier::Final),
            (true, false) => !self.env[to].modifiers.has(Modifier::Final),
            (true, true) => self.have_no_clash(from, to),
        }
    }

    /// No class can implement two interfaces that give one signature different result types.
    fn have_no_clash(&mut self, first: ClassId, second: ClassId) -> bool {
        self.abstract_methods(first).iter().all(|&method| {
            let others: Found<MethodId> = self.member_methods(second, self.env[method].name);
            others
                .into_iter()
                .all(|other| !self.same_parameters(method, other) || self.same_result(method, other))
        })
    }
}
