//! What a class owes its supertypes (JLS 8.1.1.1, 8.4.6.4, 9.4.1).

use std::rc::Rc;

use jref_spec::javaa::{Dispatch, MethodA};
use jref_spec::modifiers::Access;
use rustc_hash::FxHashSet;

use crate::judgement::env::{ClassSource, MethodInfo};
use crate::judgement::prelude::*;

impl Checker<'_> {
    /// Checks the class against its supertypes, and gives the bridges that it needs.
    pub(super) fn inheritance(&mut self, class: ClassId) -> Vec<MethodA> {
        let mut bridges = Vec::new();
        for method in self.env[class].methods.clone() {
            let MethodInfo { name, declaration, .. } = self.env[method];
            let Some(span) =
                declaration.map(|declaration| declaration.name.span).filter(|_| name != sym::CONSTRUCTOR)
            else {
                continue;
            };
            for other in self.overridden(method) {
                if !self.overrides(method, other, span) {
                    break;
                }
                bridges.extend(self.bridge(class, method, other, span));
            }
        }
        self.members_are_of_one_kind(class);
        bridges.extend(self.inherited_methods_agree(class));
        self.abstract_methods_are_implemented(class);
        let mut seen = FxHashSet::default();
        bridges.retain(|bridge| seen.insert((bridge.name, bridge.params.clone())));
        bridges
    }

    /// Where fields and methods share a namespace, neither takes the other's name.
    fn members_are_of_one_kind(&mut self, class: ClassId) {
        if !rules::FIELD_NAMED_AS_METHOD.applies_in(self.cx.dialect) {
            return;
        }
        for (_, declarator) in self.env[class].written_fields() {
            let Ident { kind: name, span } = declarator.name;
            let method = self.member_methods(class, name).first().copied();
            let is_own = method.is_none_or(|method| self.env[method].owner == class);
            let premise = if is_own { rules::FIELD_NAMED_AS_METHOD } else { rules::MEMBER_HIDES_OTHER_KIND };
            if !require!(self, premise, method.is_none(), span, "the field `{name}` has the name of a method")
            {
                self.relate(method.and_then(|method| self.env.method_place(method)), "the method");
            }
        }
        for method in self.env[class].written_methods().filter(|method| method.result.is_some()) {
            let Ident { kind: name, span } = method.name;
            let field =
                self.member_fields(class, name).into_iter().find(|&field| self.env[field].owner != class);
            if !require!(
                self,
                rules::MEMBER_HIDES_OTHER_KIND,
                field.is_none(),
                span,
                "the method `{name}` has the name of an inherited field"
            ) {
                self.relate(field.and_then(|field| self.env.field_place(field)), "the field");
            }
        }
    }

    /// Methods of one signature that meet here for the first time, from an interface and another supertype.
    fn inherited_methods_agree(&mut self, class: ClassId) -> Vec<MethodA> {
        let (supertypes, span) = (self.direct_supertypes(class), self.env[class].span);
        let (mut bridges, mut done) = (Vec::new(), FxHashSet::default());
        for &interface in &self.ancestry(class).added {
            for method in self.own_abstract_methods(interface) {
                let MethodInfo { name, ref params, .. } = self.env[method];
                let signature = (name, params.clone());
                if done.contains(&signature) || self.declares(class, method) {
                    continue;
                }
                let through = supertypes
                    .iter()
                    .position(|&supertype| self.member_methods(supertype, name).contains(&method));
                let Some(other) = through.and_then(|at| self.first_met(class, method, &supertypes[..at]))
                else {
                    continue;
                };
                let agree = if self.env[other].is_abstract() || self.env[self.env[other].owner].is_interface {
                    self.inherited_results_agree(class, method, other)
                } else {
                    bridges.extend(self.bridge(class, other, method, span));
                    self.implements_by_inheritance(other, method, span)
                };
                done.extend((!agree).then_some(signature));
            }
        }
        bridges
    }

    fn declares(&mut self, class: ClassId, method: MethodId) -> bool {
        self.declared_methods(class, self.env[method].name)
            .into_iter()
            .any(|own| self.same_parameters(method, own))
    }

    /// Another method with the signature of `method` that `class` inherits from one of the `earlier`
    /// supertypes, unless that supertype has met both already.
    fn first_met(&mut self, class: ClassId, method: MethodId, earlier: &[ClassId]) -> Option<MethodId> {
        let MethodInfo { name, owner, .. } = self.env[method];
        let inherited = self.member_methods(class, name);
        for &supertype in earlier {
            let mut others = self.member_methods(supertype, name).into_iter();
            if let Some(other) =
                others.find(|&other| self.same_parameters(method, other) && inherited.contains(&other))
            {
                return (!self.is_subtype(supertype, owner)).then_some(other);
            }
        }
        None
    }

    fn implements_by_inheritance(&mut self, body: MethodId, method: MethodId, span: Span) -> bool {
        self.narrows_result(body, method) || self.overrides(body, method, span)
    }

    /// A class file's method may narrow the result of one that it overrides, as later Java lets it.
    fn narrows_result(&mut self, method: MethodId, other: MethodId) -> bool {
        let is_opaque = matches!(self.env[self.env[method].owner].source, ClassSource::Opaque(_));
        let is_inherited = self.is_subtype(self.env[method].owner, self.env[other].owner);
        is_opaque && is_inherited
    }

    fn inherited_results_agree(&mut self, class: ClassId, method: MethodId, other: MethodId) -> bool {
        let span = self.env[class].span;
        let agree = self.same_result(method, other)
            || self.narrows_result(method, other)
            || self.narrows_result(other, method);
        let holds = require!(
            self,
            rules::INHERITED_RESULT,
            agree,
            span,
            "`{}` and `{}` are both inherited, with different result types",
            self.show_member(other),
            self.show_member(method)
        );
        if !holds {
            self.relate(self.env.method_place(method), "one of them");
        }
        holds
    }

    /// One that the class declares itself has had its diagnostic.
    fn abstract_methods_are_implemented(&mut self, class: ClassId) {
        if self.env[class].modifiers.has(Modifier::Abstract) || self.is_broken(class) {
            return;
        }
        let (all, span) = (self.abstract_methods(class), self.env[class].span);
        let is_own = |method: MethodId| self.env[method].owner == class;
        let is_inherited_fault =
            |method: MethodId| !self.env[self.env[method].owner].modifiers.has(Modifier::Abstract);
        let (defaulted, missing): (Vec<_>, Vec<_>) = (all.iter().copied())
            .filter(|&method| !is_own(method) && !is_inherited_fault(method))
            .partition(|&method| self.has_absent_default(method));
        let missing = missing.first().copied();
        if let (None, Some(&method)) = (missing, defaulted.first()) {
            self.lacks(format!("the default body of `{}`", self.show_member(method)));
        }
        let superclass =
            self.superclass(class).filter(|&above| !self.env[above].modifiers.has(Modifier::Abstract));
        let is_reported = superclass.is_some_and(|above| {
            missing.is_some_and(|method| self.abstract_methods(above).contains(&method))
        });
        match missing.filter(|_| !is_reported) {
            None => self.held(&[rules::ABSTRACT_UNIMPLEMENTED]),
            Some(method) => {
                if !require!(
                    self,
                    rules::ABSTRACT_UNIMPLEMENTED,
                    false,
                    span,
                    "`{}` does not implement `{}`",
                    self.show_class(class),
                    self.show_member(method)
                ) {
                    self.relate(self.env.method_place(method), "the abstract method");
                }
            }
        }
    }

    /// The abstract methods of `class` and its supertypes that nothing at or above it implements.
    pub fn abstract_methods(&mut self, class: ClassId) -> Rc<[MethodId]> {
        if let Some(known) = &self.env[class].abstract_methods {
            return known.clone();
        }
        let is_trusted = !self.env.is_judged(class) && !self.env[class].modifiers.has(Modifier::Abstract);
        let mut found = Vec::new();
        if !is_trusted {
            let first = self.direct_supertypes(class).first().copied();
            let above = first.and_then(|first| self.deeper(|checker| checker.abstract_methods(first)));
            let mut inherited = above.unwrap_or_default().to_vec();
            for &interface in &self.ancestry(class).added {
                inherited.extend(self.own_abstract_methods(interface));
            }
            found = self.own_abstract_methods(class);
            found.extend(inherited.into_iter().filter(|&method| !self.is_replaced_in(class, method)));
        }
        self.env[class].abstract_methods.insert(found.into()).clone()
    }

    fn own_abstract_methods(&mut self, class: ClassId) -> Vec<MethodId> {
        let info = &self.env[class];
        let signature = if let ClassSource::Opaque(signature) = &info.source {
            Some(&**signature)
        } else {
            self.absent_part(class)
        };
        let described = signature.into_iter().flat_map(|signature| &signature.methods);
        let described =
            described.filter(|method| method.modifiers.has(Modifier::Abstract)).map(|method| method.name);
        let written =
            info.written_methods().filter(|method| method.body.is_none()).map(|method| method.name.kind);
        let mut seen = FxHashSet::default();
        let names: Vec<Symbol> = written.chain(described).filter(|&name| seen.insert(name)).collect();
        let mut methods: Vec<MethodId> =
            names.into_iter().flat_map(|name| self.declared_methods(class, name)).collect();
        methods.retain(|&method| self.env[method].is_abstract());
        methods
    }

    /// Whether `class` overrides an abstract method of a supertype, or inherits a body for it.
    fn is_replaced_in(&mut self, class: ClassId, method: MethodId) -> bool {
        let MethodInfo { name, owner, modifiers, .. } = self.env[method];
        if modifiers.access() == Access::Package && self.env[owner].package != self.env[class].package {
            return false;
        }
        self.member_methods(class, name).into_iter().any(|other| {
            let info = &self.env[other];
            let is_body = !info.is_abstract() && self.env[owner].is_interface;
            let is_body = is_body
                && (!self.env[info.owner].is_interface || self.is_subtype(self.env[other].owner, owner));
            // A private or static method is no implementation, but where that is an error it is one already.
            let is_reached = match self.dispatch(other) {
                Dispatch::Virtual => true,
                Dispatch::Direct => rules::OVERRIDE_ACCESS.applies_in(self.cx.dialect),
                Dispatch::Static => rules::OVERRIDE_STATIC.applies_in(self.cx.dialect),
            };
            (self.env[other].owner == class || is_body)
                && is_reached
                && self.may_be_same_parameters(method, other)
        })
    }
}
