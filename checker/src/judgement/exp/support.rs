//! Small pieces of JavaA that elaborations are made of.

use jref_spec::javaa::MethodRef;

use crate::judgement::prelude::*;

pub fn read(local: Local, span: Span) -> Node<ExpA> {
    span.with(ExpA::VarA(VarA::IdA(local)))
}

pub fn this(span: Span) -> Node<ExpA> {
    read(Local::THIS, span)
}

pub fn set(var: VarA, value: Node<ExpA>) -> Node<ExpA> {
    value.span.with(ExpA::SetA(Box::new(var), Box::new(value)))
}

/// A call of the library's `jref.internal.Support`, with each argument's parameter type.
pub fn call<const N: usize>(span: Span, name: &str, args: [(VarType, Node<ExpA>); N]) -> Node<ExpA> {
    let params = args.iter().map(|(ty, _)| *ty).collect();
    let method = MethodRef { class: sym::SUPPORT, name: Symbol::new(name), params };
    span.with(ExpA::StaticCallA(Box::new(method), args.into_iter().map(|(_, arg)| arg).collect()))
}

/// Evaluates `before`, and raises `ClassCastException` in place of a value of `ty`.
pub fn class_cast_failure(before: Option<Node<ExpA>>, ty: ExpType, span: Span) -> Typed {
    Typed::default_of(span, ty).after(before.into_iter().chain([call(span, "refuseCast", [])]))
}

impl Checker<'_> {
    /// Adds to `setup` an assignment of `value` to a new local, and gives that local's value.
    pub fn temporary(&mut self, value: Node<ExpA>, ty: VarType, setup: &mut Vec<Node<ExpA>>) -> Node<ExpA> {
        let (local, span) = (self.body.add_local(sym::TEMPORARY, ty, false), value.span);
        setup.push(set(VarA::IdA(local), value));
        read(local, span)
    }

    /// Makes a library method that an elaboration calls known, in case its class comes from a class file.
    pub fn will_call(&mut self, class: Symbol, name: Symbol) {
        if self.options.class_path.is_some() {
            let class = self.known_class(class);
            self.declared_methods(class, name);
        }
    }
}
