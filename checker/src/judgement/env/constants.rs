//! Which fields are constants (JLS 15.28).

use jref_spec::prim::Constant;

use crate::judgement::context::Context;
use crate::judgement::flow::Body;
use crate::judgement::prelude::*;

/// Whether `exp` is built only of what a constant may have. Only such a one is judged ahead of its turn.
fn may_be_constant(exp: &Node<Exp>) -> bool {
    match &exp.kind {
        Exp::Prim(_) | Exp::Text(_) | Exp::Var(Var::Id(_)) => true,
        Exp::Var(Var::Field(inner, _)) | Exp::Paren(inner) | Exp::Cast(_, inner) | Exp::Unary(_, inner) => {
            may_be_constant(inner)
        }
        Exp::Binary(_, left, right) => may_be_constant(right) && may_be_constant(left),
        Exp::Conditional(condition, then, otherwise) => {
            [condition, then, otherwise].into_iter().all(|part| may_be_constant(part))
        }
        _ => false,
    }
}

impl Checker<'_> {
    /// The value of a final field whose initialiser is constant.
    pub fn field_constant(&mut self, field: FieldId) -> Option<Constant> {
        let info = &self.env[field];
        if let Some(known) = &info.constant {
            return known.clone();
        }
        let (ty, is_final) = (info.ty, info.modifiers.has(Modifier::Final));
        let init = info.declarator?.init.as_ref().filter(|init| is_final && may_be_constant(init));
        let cx = self.class_context(info.owner, Site::Initialiser { is_static: info.is_static() });
        // A field that needs its own value is no constant.
        self.env[field].constant = Some(None);
        let init = init.filter(|_| cx.dialect.choices().java_finals)?;
        let constant = self.within_body(Context { is_quiet: true, ..cx }, &mut Body::default(), |checker| {
            let value = checker.exp(init);
            checker.env[field].is_in_error = value.is_undefined();
            checker.variable_constant(value, ty)
        });
        self.env[field].constant = Some(constant.clone());
        constant
    }

    /// The constant that a final variable of type `ty` is, if `value` initialises it.
    pub fn variable_constant(&mut self, value: Typed, ty: VarType) -> Option<Constant> {
        let has_constants = ty.as_prim().is_some() || ty == VarType::STRING;
        (has_constants && self.is_assignable(&value, ty.into()))
            .then(|| value.coerced(ty.into()).constant())?
    }
}
