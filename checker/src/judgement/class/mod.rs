//! Class declarations: their members' code, and what they owe their supertypes.

mod constructor;
mod elaboration;
mod inheritance;
mod initialiser;
mod local_class;
mod method;
mod overriding;

use jref_spec::javaa::{MethodA, Origin};
use jref_spec::javas::Member;

use super::prelude::*;

impl Checker<'_> {
    /// Judges a class whose members are declared, and elaborates it.
    pub(super) fn class(&mut self, class: ClassId) {
        let cx = self.class_context(class, Site::Declaration);
        let origin = match self.audience {
            super::Audience::Program => Origin::Program(self.env[cx.unit].file.clone()),
            super::Audience::Library => Origin::Library(self.env[cx.unit].file.clone()),
        };
        let methods = self.within(cx, |checker| {
            checker.derive(rules::CLASS, checker.env[class].span, |checker| {
                let mut methods = checker.class_body(class);
                methods.extend(checker.inheritance(class));
                methods
            })
        });
        if self.options.elaborate {
            let elaborated = self.class_a(class, methods, origin);
            self.elaborated.push((class, elaborated));
        }
    }

    /// Members are judged in source order, which numbers the anonymous classes as javac does. Constructors
    /// wait only if they need to know which blank finals the initialisers assign.
    fn class_body(&mut self, class: ClassId) -> Vec<MethodA> {
        let mut initialisers = self.initialisers(class);
        let info = &self.env[class];
        let (mut fields, mut classes) = (info.fields.clone().into_iter(), info.classes.clone().into_iter());
        let mut declared = info.methods.clone().into_iter();
        let (mut methods, mut waiting, mut delegations) = (Vec::new(), Vec::new(), Vec::new());
        for member in info.members() {
            match &member.kind {
                Member::Fields(declaration) => {
                    for field in fields.by_ref().take(declaration.declarators.len()) {
                        self.field_member(field, &mut initialisers);
                    }
                }
                Member::Initialiser(block) => self.initialiser_block(block, false, &mut initialisers),
                Member::StaticInitialiser(block) => self.initialiser_block(block, true, &mut initialisers),
                Member::Class(_) => classes.next().into_iter().for_each(|member| self.member_class(member)),
                Member::Method(declaration) => match declared.next() {
                    Some(method) if declaration.result.is_some() => {
                        methods.push(self.method(method, member.span))
                    }
                    Some(constructor) if initialisers.has_blank_finals() => {
                        waiting.push((constructor, member.span))
                    }
                    Some(constructor) => methods.extend(self.constructor(
                        constructor,
                        member.span,
                        &initialisers,
                        &mut delegations,
                    )),
                    None => {}
                },
            }
        }
        let span = self.env[class].span;
        for (constructor, span) in waiting.into_iter().chain(declared.map(|implicit| (implicit, span))) {
            methods.extend(self.constructor(constructor, span, &initialisers, &mut delegations));
        }
        self.constructors_are_acyclic(&delegations);
        methods.extend(self.base_constructor(class, &initialisers));
        methods.extend(self.finish_initialisers(class, initialisers));
        methods
    }

    fn member_class(&mut self, class: ClassId) {
        let info = &self.env[class];
        if info.modifiers.has(Modifier::Static) {
            self.static_member(info.span, if info.is_interface { "an interface" } else { "a static class" });
        }
        self.class(class);
    }

    fn static_member(&mut self, span: Span, what: &str) {
        let is_inner = self.env[self.this_class()].is_inner();
        require!(self, rules::INNER_STATIC_MEMBER, !is_inner, span, "an inner class cannot declare {what}");
    }

    /// Whether the class may have `what`, which only a class can run.
    fn has_code(&mut self, span: Span, what: &str) -> bool {
        let is_interface = self.env[self.this_class()].is_interface;
        require!(self, rules::INTERFACE_CODE, !is_interface, span, "an interface cannot have {what}")
    }
}
