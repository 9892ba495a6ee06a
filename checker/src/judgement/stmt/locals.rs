//! Local variables (JLS 14.4).

use jref_spec::javas::{Declaration, Declarator};

use crate::judgement::env::{Declared, VarInfo};
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// Brings a variable into scope, as assigned. A second of its name fails the premise `is_new`.
    pub fn declare_variable(&mut self, name: Ident, ty: VarType, is_final: bool, is_new: Rule) -> VarId {
        let local = self.body.add_local(name.kind, ty, false);
        let info =
            VarInfo { name, ty, local, is_final, is_blank: false, constant: None, has_assignment: true };
        let variable = self.env.add_variable(info);
        let earlier = self.cx.scope.variables.insert(name.kind, variable);
        if !require!(
            self,
            is_new,
            earlier.is_none(),
            name.span,
            "`{}` is already declared in this method",
            name.kind
        ) {
            self.relate(
                earlier.map(|earlier| (self.cx.unit, self.env[earlier].name.span)),
                "the first declaration",
            );
        }
        variable
    }

    pub(super) fn local_declaration(&mut self, declaration: &'a Declaration) -> StmtA {
        self.by(rules::LOCAL_DECLARATION);
        let (is_final, ty) = self.locals_header(declaration);
        let mut code = Vec::new();
        for declarator in &declaration.declarators {
            let variable = self.declare_local(declarator, ty, is_final);
            code.extend(self.initialise_local(variable, declarator));
        }
        if code.len() == 1 { code.remove(0).kind } else { StmtA::BlockA(code) }
    }

    /// A body whose locals, which come first, are in scope in each other's initialisers too.
    pub fn stmts_with_locals_first(&mut self, stmts: &'a [Node<Stmt>]) -> Vec<Node<StmtA>> {
        let mut locals = Vec::new();
        let mut rest = stmts;
        while let [Node { kind: Stmt::Locals(declaration), .. }, tail @ ..] = rest {
            let (is_final, ty) = self.locals_header(declaration);
            locals.extend(
                declaration
                    .declarators
                    .iter()
                    .map(|declarator| (self.declare_local(declarator, ty, is_final), declarator)),
            );
            rest = tail;
        }
        let mut code = Vec::new();
        for (variable, declarator) in locals {
            let span = declarator.name.span;
            code.extend(self.derive(rules::LOCAL_DECLARATION, span, |checker| {
                checker.initialise_local(variable, declarator)
            }));
        }
        code.extend(self.stmts(rest));
        code
    }

    fn locals_header(&mut self, declaration: &Declaration) -> (bool, VarType) {
        let is_final = self.modifiers(&declaration.modifiers, Declared::Variable).has(Modifier::Final);
        (is_final, self.variable_type(&declaration.ty, rules::VOID_VARIABLE))
    }

    fn declare_local(&mut self, declarator: &Declarator, ty: VarType, is_final: bool) -> VarId {
        let ty = self.arrayed(ty, declarator.dims);
        let variable = self.declare_variable(declarator.name, ty, is_final, rules::LOCAL_DUPLICATE);
        let local = self.env[variable].local;
        if self.choices().locals_have_defaults {
            self.body.locals[local.0 as usize].has_default = true;
        } else {
            self.env[variable].is_blank = is_final && declarator.init.is_none();
            self.env[variable].has_assignment = false;
            self.body.state.declare(self.body.bit(local));
        }
        variable
    }

    fn initialise_local(&mut self, variable: VarId, declarator: &'a Declarator) -> Option<Node<StmtA>> {
        let init = declarator.init.as_ref()?;
        let VarInfo { ty, local, is_final, .. } = self.env[variable];
        self.env[variable].has_assignment = true;
        let value = self.variable_initialiser(init, ty);
        if is_final && self.choices().java_finals {
            // It might have been a constant.
            if matches!(value.kind, ExpA::UndefinedA) {
                self.env[variable].ty = crate::judgement::env::UNKNOWN_TYPE;
            }
            self.env[variable].constant =
                Typed::constant_of(&value).filter(|constant| Typed::constant_type(constant) == ty);
        }
        self.body.state.assign(self.body.bit(local));
        Some(declarator.name.span.to(init.span).with(StmtA::AssignA(VarA::IdA(local), value)))
    }
}
