//! `this`, `super` and enclosing instances (JLS 15.8.3, 15.8.4, 15.11.2).

use super::name::Receiver;
use super::support;
use crate::judgement::prelude::*;

impl Checker<'_> {
    pub(super) fn this(&mut self, span: Span) -> Typed {
        self.by(rules::THIS);
        let class = self.this_class();
        Typed { exp: self.instance(class, span, None), ty: self.env[class].ty().into() }
    }

    pub(super) fn outer_this(&mut self, name: &[Ident], span: Span) -> Typed {
        self.by(rules::OUTER_THIS);
        let Some(class) = self.enclosing_class(name, span) else { return Typed::undefined(span) };
        Typed { exp: self.instance(class, span, None), ty: self.env[class].ty().into() }
    }

    fn enclosing_class(&mut self, name: &[Ident], span: Span) -> Option<ClassId> {
        let class = self.type_name(name)?;
        let encloses = self.env.enclosing(self.cx.class).any(|outer| outer == class);
        require!(
            self,
            rules::OUTER_NOT_ENCLOSING,
            encloses,
            span,
            "`{}` is not an enclosing class",
            self.show_class(class)
        );
        encloses.then_some(class)
    }

    /// `super`, or `C.super`.
    pub(super) fn super_object(&mut self, name: Option<&[Ident]>, span: Span) -> Typed {
        self.open(rules::SUPER, span);
        let class = name.map_or(self.cx.class, |name| self.enclosing_class(name, span));
        let typed =
            class.and_then(|class| self.as_superclass(class, span)).unwrap_or_else(|| Typed::undefined(span));
        self.close_exp(span, &typed);
        typed
    }

    fn as_superclass(&mut self, class: ClassId, span: Span) -> Option<Typed> {
        let exp = self.instance(class, span, None);
        if self.supertypes(class).is_broken {
            return None;
        }
        let superclass = self.superclass(class).filter(|&superclass| self.shows_members(superclass));
        require!(
            self,
            rules::SUPER_WITHOUT_SUPERCLASS,
            superclass.is_some(),
            span,
            "`{}` has no superclass",
            self.show_class(class)
        );
        Some(Typed { exp, ty: self.env[superclass?].ty().into() })
    }

    /// The object on which the instance member `name` is used.
    pub(super) fn object(&mut self, receiver: Receiver, name: Ident) -> Node<ExpA> {
        match receiver {
            Receiver::Value(typed) | Receiver::This(typed) | Receiver::Super(typed) => typed.exp,
            Receiver::Implicit(class) => self.instance(class, name.span, Some(name.kind)),
            Receiver::Type(class) => {
                refuse!(
                    self,
                    rules::MEMBER_NOT_STATIC,
                    name.span,
                    "`{}` is not static, so it needs an object of `{}`",
                    name.kind,
                    self.show_class(class)
                );
                self.no_object(class, name.span)
            }
        }
    }

    /// An object that is not there: a local that is never assigned.
    fn no_object(&mut self, class: ClassId, span: Span) -> Node<ExpA> {
        support::read(self.body.add_local(sym::THIS, self.env[class].ty(), false), span)
    }

    /// The current instance of `target`, which is this class or encloses it. `member` is the bare name that needs it.
    pub(super) fn instance(&mut self, target: ClassId, span: Span, member: Option<Symbol>) -> Node<ExpA> {
        let what = |member: Option<Symbol>| {
            member.map_or("`this`".to_owned(), |name| format!("`{name}`, which is not static,"))
        };
        let in_method = if member.is_some() { rules::MEMBER_IN_STATIC } else { rules::THIS_IN_STATIC };
        let (premise, place) = match self.cx.site {
            Site::Method { is_static: true, .. } => (in_method, "a static method"),
            Site::Initialiser { is_static: true } => {
                (rules::THIS_IN_STATIC_INITIALISER, "a static initialiser")
            }
            Site::ConstructorCall if Some(target) == self.cx.class => {
                require!(
                    self,
                    rules::THIS_BEFORE_SUPER,
                    false,
                    span,
                    "{} needs the object, whose construction has not begun",
                    what(member)
                );
                return support::this(span);
            }
            _ => return self.enclosing_instance(target, span),
        };
        refuse!(self, premise, span, "{} needs an object, and {place} has none", what(member));
        self.no_object(target, span)
    }

    fn enclosing_instance(&mut self, target: ClassId, span: Span) -> Node<ExpA> {
        self.held(&[rules::THIS_IN_STATIC]);
        let (mut object, mut class) = (support::this(span), self.this_class());
        while class != target {
            let Some(outer) = self.env[class].outer_instance() else {
                refuse!(
                    self,
                    rules::OUTER_INSTANCE_MISSING,
                    span,
                    "no object of `{}` encloses this one",
                    self.show_class(target)
                );
                return self.no_object(target, span);
            };
            object = span.with(ExpA::VarA(VarA::FieldA(Box::new(object), self.env[class].name, sym::OUTER)));
            class = outer;
        }
        object
    }
}
