//! Methods (JLS 8.4).

use jref_spec::dialect::LocalScope;
use jref_spec::javaa::{BodyA, MethodA};
use jref_spec::javas::{Block, Method, Parameter};

use crate::judgement::env::Declared;
use crate::judgement::exp::support;
use crate::judgement::flow::{Body, State};
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    pub(super) fn method(&mut self, method: MethodId, span: Span) -> MethodA {
        let info = &self.env[method];
        let (class, name, is_static) = (info.owner, info.name, info.is_static());
        let cx = self.class_context(class, Site::Method { is_static, result: self.env.result_type(method) });
        let mut body = Body::new((!is_static).then(|| self.env[class].ty()), Vec::new(), State::default());
        let code = self.within_body(cx, &mut body, |checker| {
            checker.open(rules::METHOD, span);
            checker.parameters(method);
            let code =
                checker.env[method].declaration.map(|declaration| checker.method_body(method, declaration));
            checker.close_member(class, name);
            code
        });
        self.method_a(method, body.locals, code.unwrap_or(BodyA::Abstract))
    }

    /// Brings the parameters into scope, and gives an implicit constructor nameless ones.
    pub(super) fn parameters(&mut self, method: MethodId) {
        let written: &[Parameter] =
            self.env[method].declaration.map_or(&[], |declaration| &declaration.params);
        for (at, &ty) in self.env[method].params.clone().iter().enumerate() {
            let Some(param) = written.get(at) else {
                self.body.add_local(sym::TEMPORARY, ty, false);
                continue;
            };
            let is_final = self.modifiers(&param.modifiers, Declared::Variable).has(Modifier::Final);
            self.declare_variable(param.name, ty, is_final, rules::PARAMETER_DUPLICATE);
        }
    }

    fn method_body(&mut self, method: MethodId, declaration: &'a Method) -> BodyA {
        let (Ident { kind: name, span }, modifiers) = (declaration.name, self.env[method].modifiers);
        let (is_abstract, is_native) = (modifiers.has(Modifier::Abstract), modifiers.has(Modifier::Native));
        if modifiers.has(Modifier::Static) {
            self.static_member(span, "a static method");
        }
        let in_abstract_class = self.env[self.this_class()].modifiers.has(Modifier::Abstract);
        require!(
            self,
            rules::ABSTRACT_IN_CONCRETE,
            in_abstract_class || !is_abstract,
            span,
            "`{name}` is abstract, and its class is not"
        );
        // A modifier that was refused has had its diagnostic, whether or not a body goes with it.
        let is_written = |modifier| declaration.modifiers.iter().any(|written| written.kind == modifier);
        let is_excused = is_written(Modifier::Abstract) || is_written(Modifier::Native);
        let Some(block) = &declaration.body else {
            require!(
                self,
                rules::BODY_MISSING,
                is_abstract || is_excused,
                span,
                "`{name}` needs a body, or to be abstract"
            );
            return match () {
                () if is_native => BodyA::Native,
                () if self.choices().optional_bodies && !is_abstract => {
                    BodyA::Code(vec![span.with(StmtA::ThrowA(support::call(span, "missingBody", [])))])
                }
                () => BodyA::Abstract,
            };
        };
        let what = if is_native { "native" } else { "abstract" };
        require!(
            self,
            rules::BODY_UNEXPECTED,
            !is_abstract && !is_native,
            span,
            "`{name}` is {what}, so it cannot have a body"
        );
        let code = self.code(&block.kind);
        self.returns_a_value(method, block);
        self.exceptions_are_declared(&[&self.env[method].throws.clone()]);
        BodyA::Code(if modifiers.has(Modifier::Synchronized) {
            vec![self.under_lock(method, block.span, code)]
        } else {
            code
        })
    }

    /// The statements of a method or constructor.
    pub(super) fn code(&mut self, stmts: &'a [Node<Stmt>]) -> Vec<Node<StmtA>> {
        if self.choices().local_scope == LocalScope::WholeMethod {
            return self.stmts_with_locals_first(stmts);
        }
        self.stmts(stmts)
    }

    fn returns_a_value(&mut self, method: MethodId, block: &Block) {
        if matches!(self.env.result_type(method), ExpType::Void | ExpType::Undefined) {
            return;
        }
        let brace = Span { start: block.span.end.saturating_sub(1), ..block.span };
        let is_absent = !self.body.has_return && rules::RETURN_ABSENT.applies_in(self.cx.dialect);
        let holds = if is_absent {
            require!(
                self,
                rules::RETURN_ABSENT,
                false,
                brace,
                "`{}` has no `return` statement",
                self.env[method].name
            )
        } else {
            self.held(&[rules::RETURN_ABSENT]);
            require!(
                self,
                rules::RETURN_MISSING,
                !self.body.state.is_reachable || self.body.has_unknown_flow,
                brace,
                "`{}` can end without returning a value",
                self.env[method].name
            )
        };
        if !holds {
            let result = self.env[method].declaration.and_then(|declaration| declaration.result.as_ref());
            self.relate(result.map(|result| (self.cx.unit, result.span)), "the result type");
        }
    }

    /// A synchronized method holds the lock of its object, or of its class.
    fn under_lock(&self, method: MethodId, span: Span, code: Vec<Node<StmtA>>) -> Node<StmtA> {
        let info = &self.env[method];
        let lock = match info.is_static() {
            true => span.with(ExpA::ClassOfA(Some(self.env[info.owner].ty()))),
            false => support::this(span),
        };
        span.with(StmtA::SynchronizedA(lock, Box::new(span.with(StmtA::BlockA(code)))))
    }
}
