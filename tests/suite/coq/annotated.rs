//! The Rust's JavaA as the model writes its own. What is outside the kernel is written so as to differ.

use jref_spec::javaa::{BodyA, ClassA, ClassKind, ExpA, MethodA, ProgramA, StmtA, VarA};
use jref_spec::types::VarType;
use jref_spec::{Node, Symbol};

use super::notation::{class_name, list, prim, simp_type, slots, var_type};

/// One item for each class, interface and method.
pub fn items(program: &ProgramA) -> Vec<String> {
    let of_class = |class: &ClassA| {
        let methods = class.methods.iter().map(|method| Writer(method).method(class.name));
        methods.chain([declaration(class)]).collect::<Vec<_>>()
    };
    program.classes().iter().flat_map(of_class).collect()
}

fn declaration(class: &ClassA) -> String {
    let interfaces = list(class.interfaces.iter().map(Symbol::to_string));
    if class.kind == ClassKind::Interface {
        return format!("(interface {} {interfaces})", class.name);
    }
    let fields = list(class.fields.iter().map(|field| variable(field.name, field.ty)));
    format!("(class {} {} {interfaces} {fields})", class.name, class.superclass.map_or("none", class_name))
}

fn variable(name: Symbol, ty: VarType) -> String {
    format!("({name} {})", var_type(ty))
}

/// The Rust adds `@` to a name that a method of Java's `Object` has, so as not to override that.
fn method_name(name: Symbol) -> &'static str {
    name.as_str().trim_end_matches('@')
}

fn types(types: &[VarType]) -> String {
    list(types.iter().copied().map(var_type))
}

struct Writer<'m>(&'m MethodA);

impl Writer<'_> {
    fn method(&self, owner: Symbol) -> String {
        let MethodA { name, params, result, locals, body, .. } = self.0;
        let header = list([method_name(*name).into(), types(params), result.map_or("void".into(), var_type)]);
        let (body, returned) = match body {
            BodyA::Abstract => return format!("(abstract {owner} {header})"),
            BodyA::Native => return format!("(native {owner} {header})"),
            BodyA::Code(body) => match &body[..] {
                [rest @ .., Node { kind: StmtA::ReturnA(e), .. }] => (rest, self.exp(e)),
                whole => (whole, "VoidA".into()),
            },
        };
        let locals = list(locals.iter().map(|local| variable(local.name, local.ty)));
        format!("(method {owner} {header} {locals} {} {returned})", self.stmts(body))
    }

    fn stmts(&self, body: &[Node<StmtA>]) -> String {
        list(body.iter().map(|stmt| self.stmt(stmt)))
    }

    fn stmt(&self, stmt: &Node<StmtA>) -> String {
        match &stmt.kind {
            StmtA::BlockA(body) => format!("(BlockA {})", self.stmts(body)),
            StmtA::IfA(e, yes, no) => format!("(IfA {} {} {})", self.exp(e), self.stmt(yes), self.stmt(no)),
            StmtA::AssignA(v, e) => format!("(AssignA {} {})", self.var(v), self.exp(e)),
            StmtA::ExprA(e) => format!("(ExprA {})", self.exp(e)),
            other => format!("{other:?}"),
        }
    }

    fn var(&self, var: &VarA) -> String {
        match var {
            VarA::IdA(local) => format!("(IdA {})", self.0.locals[local.0 as usize].name),
            VarA::FieldA(e, class, f) => format!("(FieldA {} {class} {f})", self.exp(e)),
            VarA::AccessA(e, i) => format!("(AccessA {} {})", self.exp(e), self.exp(i)),
            other => format!("{other:?}"),
        }
    }

    fn exps(&self, exps: &[Node<ExpA>]) -> String {
        list(exps.iter().map(|e| self.exp(e)))
    }

    fn exp(&self, exp: &Node<ExpA>) -> String {
        match &exp.kind {
            ExpA::PrimA(value) => format!("(PrimA {})", prim(*value)),
            ExpA::VarA(v) => format!("(VarA {})", self.var(v)),
            ExpA::CallA(e, params, m, args) => {
                format!("(CallA {} {} {} {})", self.exp(e), types(params), method_name(*m), self.exps(args))
            }
            ExpA::NewClassA(class, fields) => {
                let fields = fields.iter().map(|field| (field.class, field.name, field.ty)).collect();
                format!("(NewClassA {} {})", class_name(*class), slots(fields, var_type))
            }
            ExpA::NewArrayA(simple, dims, extra) => {
                format!("(NewArrayA {} {} {extra})", simp_type(*simple), self.exps(dims))
            }
            ExpA::VoidA => "VoidA".into(),
            other => format!("{other:?}"),
        }
    }
}
