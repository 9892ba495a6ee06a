//! What a method owes those that it overrides, hides or implements (JLS 8.4.6).

use jref_spec::dialect::Overloading;
use jref_spec::javaa::{BodyA, Dispatch, LocalA, MethodA};
use jref_spec::modifiers::Access;

use crate::judgement::env::{Found, MethodInfo};
use crate::judgement::exp::support;
use crate::judgement::prelude::*;

impl Checker<'_> {
    /// The nearest methods above its class that `method` takes the place of.
    pub(super) fn overridden(&mut self, method: MethodId) -> Found<MethodId> {
        let MethodInfo { owner: class, name, .. } = self.env[method];
        let sources = self.method_sources(class, name);
        let mut found = self.overridden_in_superclasses(method, &sources);
        for supertype in sources {
            for other in self.member_methods(supertype, name) {
                if self.env[self.env[other].owner].is_interface
                    && self.same_parameters(method, other)
                    && !found.contains(&other)
                {
                    found.push(other);
                }
            }
        }
        found
    }

    /// A package-private method is overridden from its package even where a class between does not inherit it.
    fn overridden_in_superclasses(&mut self, method: MethodId, sources: &[ClassId]) -> Found<MethodId> {
        let MethodInfo { owner: class, name, .. } = self.env[method];
        let by_name = self.choices().overloading == Overloading::ByName;
        let (package, is_interface) = (self.env[class].package, self.env[class].is_interface);
        let mut found = Found::new();
        let nearest = sources.first().copied().filter(|&source| !self.env[source].is_interface);
        let Some(superclass) = (if is_interface { self.superclass(class) } else { nearest }) else {
            return found;
        };
        self.search_upwards(superclass, |checker, above| {
            let mut others = checker.declared_methods(above, name).into_iter();
            let other = others.find(|&other| by_name || checker.same_parameters(method, other))?;
            let is_near = checker.env[above].package == package;
            let is_overridden = match checker.env[other].modifiers.access() {
                Access::Private => false,
                Access::Package => is_near && !is_interface,
                Access::Protected => found.is_empty() && !is_interface,
                Access::Public => found.is_empty(),
            };
            found.extend(is_overridden.then_some(other));
            (is_overridden && (is_near || package == sym::EMPTY)).then_some(())
        });
        found
    }

    pub fn same_result(&self, method: MethodId, other: MethodId) -> bool {
        let results = [method, other].map(|method| self.env.result_type(method));
        results[0] == results[1] || results.contains(&ExpType::Undefined)
    }

    /// Whether `method` can stand in for `other`. A failure is reported at `span`.
    pub(super) fn overrides(&mut self, method: MethodId, other: MethodId, span: Span) -> bool {
        if self.env[method].is_absent || self.env[other].is_absent {
            self.report.here = (self.cx.unit, span);
            self.lacks(format!("`{}`", self.show_member(other)));
            return false;
        }
        self.derive(rules::OVERRIDE, span, |checker| {
            let holds = checker.stands_in_for(method, other, span);
            if !holds {
                checker.relate(checker.env.method_place(other), "the other method");
            }
            holds
        })
    }

    fn stands_in_for(&mut self, method: MethodId, other: MethodId, span: Span) -> bool {
        let (mine, theirs) = (self.env[method].modifiers, self.env[other].modifiers);
        let pair = |checker: &Self| {
            format!("`{}` cannot replace `{}`", checker.show_member(method), checker.show_member(other))
        };
        let [result, other_result] = [method, other].map(|method| self.env.result_type(method));
        let allowed = self.env[other].throws.clone();
        let extra = self.env[method]
            .throws
            .clone()
            .into_iter()
            .find(|&ty| self.is_checked(ty) && !self.is_covered(ty, &allowed));
        let is_static = mine.has(Modifier::Static);
        require!(
            self,
            rules::OVERRIDE_PARAMETERS,
            self.same_parameters(method, other),
            span,
            "{}: its parameters differ",
            pair(self)
        ) && require!(
            self,
            rules::OVERRIDE_STATIC,
            is_static == theirs.has(Modifier::Static),
            span,
            "{}: only one is static",
            pair(self)
        ) && require!(
            self,
            rules::OVERRIDE_FINAL,
            !theirs.has(Modifier::Final),
            span,
            "{}, which is final",
            pair(self)
        ) && require!(
            self,
            rules::OVERRIDE_RESULT,
            self.same_result(method, other),
            span,
            "{}: it returns `{}`, not `{}`",
            pair(self),
            self.show(result),
            self.show(other_result)
        ) && require!(
            self,
            rules::OVERRIDE_ACCESS,
            mine.access() >= theirs.access(),
            span,
            "{}: it is {}, not {}",
            pair(self),
            mine.access().name(),
            theirs.access().name()
        ) && require!(
            self,
            rules::OVERRIDE_THROWS,
            extra.is_none(),
            span,
            "{}, which may not throw `{}`",
            pair(self),
            self.show(extra)
        )
    }

    /// Where JavaA names the two differently, a method under `other`'s name that calls `method`.
    pub(super) fn bridge(
        &self,
        class: ClassId,
        method: MethodId,
        other: MethodId,
        span: Span,
    ) -> Option<MethodA> {
        let (info, name) = (&self.env[method], self.env[other].selector);
        let is_virtual = [method, other].iter().all(|&method| self.dispatch(method) == Dispatch::Virtual);
        if !is_virtual || info.selector == name {
            return None;
        }
        let this = LocalA { name: sym::THIS, ty: self.env[class].ty(), has_default: false };
        let locals = [this].into_iter().chain(info.params.iter().map(|&ty| LocalA {
            name: sym::TEMPORARY,
            ty,
            ..this
        }));
        let args = (1..=info.params.len() as u32).map(|at| support::read(Local(at), span)).collect();
        let call = ExpA::CallA(Box::new(support::this(span)), info.params.clone(), info.selector, args);
        let body = BodyA::Code(vec![span.with(StmtA::ReturnA(span.with(call)))]);
        Some(MethodA { name, is_bridge: true, ..self.method_a(method, locals.collect(), body) })
    }
}
