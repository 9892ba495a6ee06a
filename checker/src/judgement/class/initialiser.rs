//! Field initialisers and initialiser blocks (JLS 8.3.2, 8.6, 8.7).

use jref_spec::javaa::{BodyA, Dispatch, MethodA};
use jref_spec::javas::{Block, Member};

use crate::judgement::env::Found;
use crate::judgement::exp::support;
use crate::judgement::flow::{Body, State};
use crate::judgement::prelude::*;

/// The static or the instance initialisers of a class, which make one method.
struct Sequence {
    body: Body,
    code: Vec<Node<StmtA>>,
}

pub(super) struct Initialisers {
    of_class: Sequence,
    of_instance: Sequence,
    /// Whether there is a method `<fields>` for constructors to call.
    pub has_instance_code: bool,
}

impl Initialisers {
    pub fn has_blank_finals(&self) -> bool {
        !self.of_instance.body.blank_fields.is_empty()
    }

    /// The body of a constructor. It must assign what the initialisers leave.
    pub fn constructor_body(&self, this: VarType) -> Body {
        let Body { blank_fields, state, .. } = &self.of_instance.body;
        Body::new(Some(this), blank_fields.clone(), state.carried_over(blank_fields.len()))
    }
}

impl<'a> Checker<'a> {
    pub(super) fn initialisers(&mut self, class: ClassId) -> Initialisers {
        let info = &self.env[class];
        let has_blanks = self.choices().java_finals && !info.is_interface;
        let sequence = |is_static: bool| {
            let is_blank = |&field: &FieldId| {
                let is_first =
                    self.env.declared_fields.get(&(class, self.env[field].name)) == Some(&Some(field));
                has_blanks
                    && self.env[field].is_blank_final()
                    && self.env[field].is_static() == is_static
                    && is_first
            };
            let blanks: Vec<FieldId> = info.fields.iter().copied().filter(is_blank).collect();
            let state = State::unassigned(blanks.len());
            Sequence { body: Body::new((!is_static).then(|| info.ty()), blanks, state), code: Vec::new() }
        };
        let is_initialised = |&field: &FieldId| {
            !self.env[field].is_static()
                && self.env[field].declarator.is_some_and(|declarator| declarator.init.is_some())
        };
        let has_instance_code = info.fields.iter().any(is_initialised)
            || info.members().iter().any(|member| matches!(member.kind, Member::Initialiser(_)));
        Initialisers { of_class: sequence(true), of_instance: sequence(false), has_instance_code }
    }

    fn initialiser(
        &mut self,
        span: Span,
        is_static: bool,
        all: &mut Initialisers,
        judge: impl FnOnce(&mut Self) -> StmtA,
    ) {
        let class = self.this_class();
        let (sequence, name) = match is_static {
            true => (&mut all.of_class, sym::STATIC_INITIALISER),
            false => (&mut all.of_instance, sym::FIELD_INITIALISER),
        };
        let cx = self.class_context(class, Site::Initialiser { is_static });
        let stmt = self.within_body(cx, &mut sequence.body, |checker| {
            checker.open(rules::INITIALISER, span);
            let stmt = judge(checker);
            checker.close_member(class, name);
            stmt
        });
        sequence.code.push(span.with(stmt));
    }

    pub(super) fn field_member(&mut self, field: FieldId, all: &mut Initialisers) {
        let info = &self.env[field];
        let (Some(declarator), is_static, ty) = (info.declarator, info.is_static(), info.ty) else { return };
        if is_static
            && self.env[info.owner].is_inner()
            && self.field_constant(field).is_none()
            && !self.env[field].is_in_error
        {
            self.static_member(declarator.name.span, "a static field that is no constant");
        }
        let Some(init) = &declarator.init else { return };
        let span = declarator.name.span.to(init.span);
        self.initialiser(span, is_static, all, |checker| {
            let value = checker.variable_initialiser(init, ty);
            StmtA::AssignA(checker.field_var(field, support::this(span)), value)
        });
    }

    pub(super) fn initialiser_block(&mut self, block: &'a Block, is_static: bool, all: &mut Initialisers) {
        let brace = Span { end: block.span.end.min(block.span.start + 1), ..block.span };
        if self.has_code(brace, "an initialiser block") && is_static {
            self.static_member(brace, "a static initialiser");
        }
        self.initialiser(block.span, is_static, all, |checker| {
            let stmts = checker.stmts(&block.kind);
            let completes = std::mem::replace(&mut checker.body.state.is_reachable, true);
            require!(
                checker,
                rules::INITIALISER_ABRUPT,
                completes,
                brace,
                "this initialiser cannot complete normally"
            );
            StmtA::BlockA(stmts)
        });
    }

    /// The methods `<clinit>` and `<fields>`, where there is code for them.
    pub(super) fn finish_initialisers(&mut self, class: ClassId, all: Initialisers) -> Vec<MethodA> {
        let Initialisers { mut of_class, mut of_instance, .. } = all;
        self.within_body(self.cx.clone(), &mut of_class.body, |checker| {
            checker.blank_finals_are_assigned(&checker.body.state.clone(), None);
            checker.exceptions_are_declared(&[&[]]);
        });
        self.within_body(self.cx.clone(), &mut of_instance.body, |checker| {
            checker.instance_exceptions(class)
        });
        let methods = [
            (sym::STATIC_INITIALISER, Dispatch::Static, of_class),
            (sym::FIELD_INITIALISER, Dispatch::Direct, of_instance),
        ];
        let methods = methods.into_iter().filter(|(.., sequence)| !sequence.code.is_empty());
        let method = |(name, dispatch, Sequence { body, code })| {
            let (params, locals) = ([].into(), body.locals);
            MethodA {
                name,
                params,
                result: None,
                dispatch,
                is_bridge: false,
                locals,
                body: BodyA::Code(code),
            }
        };
        methods.map(method).collect()
    }

    /// Every constructor declares what the instance initialisers throw. An anonymous class's does so unasked.
    fn instance_exceptions(&mut self, class: ClassId) {
        let constructors = self.declared_methods(class, sym::CONSTRUCTOR);
        if let (true, &[constructor]) = (self.env[class].is_anonymous(), &constructors[..]) {
            return self.env[constructor].throws.extend(self.body.thrown.drain(..).map(|thrown| thrown.kind));
        }
        let clauses: Vec<Found<VarType>> =
            constructors.iter().map(|&constructor| self.env[constructor].throws.clone()).collect();
        self.exceptions_are_declared(&clauses.iter().map(|clause| &clause[..]).collect::<Vec<_>>());
    }

    /// The code must leave its blank finals assigned in `state`. A constructor is blamed where it ends.
    pub(super) fn blank_finals_are_assigned(&mut self, state: &State, end: Option<Span>) {
        for (bit, field) in (0..).zip(self.body.blank_fields.clone()) {
            let place = self.env.field_place(field);
            let span = end.or(place.map(|(_, span)| span)).unwrap_or_default();
            if !require!(
                self,
                rules::FINAL_FIELD_UNASSIGNED,
                state.is_assigned(bit),
                span,
                "the final field `{}` may be left unassigned",
                self.env[field].name
            ) {
                self.relate(place.filter(|_| end.is_some()), "declared here");
            }
        }
    }
}
