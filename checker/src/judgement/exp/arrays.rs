//! The creation of arrays, and the initialisers of variables (JLS 10.6, 15.10).

use jref_spec::javas::BaseType;

use crate::judgement::env::UNKNOWN_TYPE;
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// An index or a dimension, as an `int`. A `long` saturates, so that one out of range stays so.
    pub(super) fn index(&mut self, exp: &'a Node<Exp>, premise: Rule) -> Node<ExpA> {
        let value = self.value(exp);
        let ty = self.index_type(value.ty);
        require!(
            self,
            premise,
            ty.is_some() || value.is_undefined(),
            exp.span,
            "expected `int`, found `{}`",
            self.show(value.ty)
        );
        match ty {
            Some(PrimType::LongT) => value.converted(PrimType::DoubleT).converted(PrimType::IntT).exp,
            Some(_) => value.converted(PrimType::IntT).exp,
            None => value.exp,
        }
    }

    pub(super) fn new_array(
        &mut self,
        element: &Node<BaseType>,
        dims: &'a [Node<Exp>],
        extra: u32,
        span: Span,
    ) -> Typed {
        self.by(rules::NEW_ARRAY);
        let element = self.element_type(&element.kind, element.span, rules::VOID_ELEMENT);
        let ty = self.arrayed(element, extra.saturating_add(dims.len() as u32));
        let dims = dims.iter().map(|dim| self.index(dim, rules::DIMENSION_TYPE)).collect();
        Typed::new(span, ExpA::NewArrayA(element.simple(), dims, extra), self.env.exp_type(ty))
    }

    pub(super) fn new_array_of(&mut self, written: &Node<Type>, elements: &'a Node<Exp>) -> Typed {
        self.by(rules::NEW_ARRAY);
        let ty = self.variable_type(written, rules::VOID_ELEMENT);
        Typed { exp: self.variable_initialiser(elements, ty), ty: self.env.exp_type(ty) }
    }

    /// What follows the `=` in the declaration of a variable of type `ty`.
    pub fn variable_initialiser(&mut self, init: &'a Node<Exp>, ty: VarType) -> Node<ExpA> {
        let value = self.initial_value(init, ty);
        self.assigned(value, self.env.exp_type(ty), rules::INITIALISER_TYPE)
    }

    fn initial_value(&mut self, init: &'a Node<Exp>, ty: VarType) -> Typed {
        let Exp::ArrayInit(elements) = &init.kind else { return self.compatible(init) };
        self.open(rules::ARRAY_INITIALISER, init.span);
        let typed = self.array_initialiser(elements, ty, init.span);
        self.close_exp(init.span, &typed);
        typed
    }

    /// The array has the declared type. Where the first element decides, the initialiser's own type is an
    /// array of that element's, which is all that its siblings are compared with.
    fn array_initialiser(&mut self, elements: &'a [Node<Exp>], ty: VarType, span: Span) -> Typed {
        let is_known = self.env.exp_type(ty) != ExpType::Undefined;
        require!(
            self,
            rules::INITIALISED_NOT_ARRAY,
            ty.dims() > 0 || !is_known,
            span,
            "`{}` is not an array, so braces cannot initialise it",
            self.show(ty)
        );
        let component = ty.component().unwrap_or(UNKNOWN_TYPE);
        let expected = self.env.exp_type(component);
        let (mut first, mut values) = (None, Vec::with_capacity(elements.len()));
        for element in elements {
            let is_first = self.choices().first_decides_type && values.is_empty();
            let is_braced = matches!(element.kind, Exp::ArrayInit(_));
            let value = if is_first && !is_braced {
                self.exp(element)
            } else {
                self.initial_value(element, component)
            };
            if is_first {
                require!(
                    self,
                    rules::FIRST_ELEMENT_NULL,
                    value.ty != ExpType::Null,
                    element.span,
                    "the first element gives the array its type, so it cannot be `null`"
                );
                first = value
                    .ty
                    .as_var()
                    .filter(|&ty| self.converts(ty.into(), expected))
                    .map(|ty| element.span.with(ty));
            } else if let Some(first) = first {
                self.element_is_like(&value, element, first, expected);
            }
            values.push(self.assigned(value, expected, rules::ELEMENT_TYPE));
        }
        let own_type = first.filter(|_| ty.dims() > 0).map_or(ty, |first| first.kind.arrayed(1));
        Typed::new(span, ExpA::ArrayOfA(component, values), self.env.exp_type(own_type))
    }

    fn element_is_like(
        &mut self,
        value: &Typed,
        element: &Node<Exp>,
        first: Node<VarType>,
        expected: ExpType,
    ) {
        let is_alike = fits_any_array(element)
            || !self.converts(value.ty, expected)
            || self.converts(value.ty, first.kind.into());
        if !require!(
            self,
            rules::ELEMENT_UNLIKE_FIRST,
            is_alike,
            element.span,
            "expected `{}`, found `{}`",
            self.show(first.kind),
            self.show(value.ty)
        ) {
            self.relate_here(first.span, "the first element gives the array its type");
        }
    }
}

/// `{}`, or an initialiser that starts with one.
fn fits_any_array(element: &Node<Exp>) -> bool {
    matches!(&element.kind, Exp::ArrayInit(elements) if elements.first().is_none_or(fits_any_array))
}
