//! The sample of JavaS programs has everything in it, so that the properties do not hold for want of trying.

use std::collections::BTreeSet;
use std::sync::Mutex;

use jref_checker::syntax;
use jref_fuzz::soundness::{Origin, Subject};
use jref_opsem::Ending;
use jref_spec::Node;
use jref_spec::dialect::{Dialect, SourceLevel};
use jref_spec::javaa::{ClassA, ProgramA};
use jref_spec::javas::visit::{Visit, walk};
use jref_spec::javas::{Exp, Stmt, Var};
use jref_spec::types::{PrimType, SimpType};

use super::sample::for_all_in;

/// The constructors of `syntax.abs`, what inheritance allows, and the ways in which a run ends.
const WANTED: &str = "Id Field Access Prim Var Call NewClass NewArray Void Block If Assign Expr \
    PrimT Class Interface array hiding overloading overriding returned \
    java.lang.NullPointerException java.lang.ArrayIndexOutOfBoundsException \
    java.lang.NegativeArraySizeException java.lang.ArrayStoreException";

#[derive(Default)]
struct Seen(BTreeSet<&'static str>);

impl Visit<'_> for Seen {
    fn var(&mut self, var: &Var) {
        self.0.insert(match var {
            Var::Id(_) => "Id",
            Var::Field(..) => "Field",
            Var::Access(..) => "Access",
        });
        walk::var(self, var);
    }

    fn exp(&mut self, exp: &Node<Exp>) {
        match &exp.kind {
            Exp::Prim(prim) => self.0.extend(["Prim", prim.ty().name()]),
            Exp::Var(_) => self.0.extend(["Var"]),
            Exp::Call(..) => self.0.extend(["Call"]),
            Exp::NewClass(_) => self.0.extend(["NewClass"]),
            Exp::NewArray(..) => self.0.extend(["NewArray"]),
            Exp::Void => self.0.extend(["Void"]),
            _ => {}
        }
        walk::exp(self, exp);
    }

    fn stmt(&mut self, stmt: &Node<Stmt>) {
        self.0.extend(match stmt.kind {
            Stmt::Block(_) => Some("Block"),
            Stmt::If(..) => Some("If"),
            Stmt::Assign(..) => Some("Assign"),
            Stmt::Expr(_) => Some("Expr"),
            _ => None,
        });
        walk::stmt(self, stmt);
    }
}

impl Seen {
    fn class(&mut self, program: &ProgramA, class: &ClassA) {
        let parent = |class: &ClassA| program.classes().iter().find(|it| Some(it.name) == class.superclass);
        let above = || std::iter::successors(parent(class), |class| parent(class));
        for field in &class.fields {
            self.0.insert(match field.ty.simple() {
                SimpType::PrimT(_) => "PrimT",
                SimpType::Class(_) => "Class",
                SimpType::Interface(_) => "Interface",
            });
            self.0.extend((field.ty.dims() > 0).then_some("array"));
            self.0.extend(above().any(|it| it.field(field.name).is_some()).then_some("hiding"));
        }
        for method in &class.methods {
            let overloads =
                class.methods.iter().any(|it| it.name == method.name && it.params != method.params);
            self.0.extend(overloads.then_some("overloading"));
            self.0.extend(
                above().any(|it| it.method(method.name, &method.params).is_some()).then_some("overriding"),
            );
        }
    }

    fn program(&mut self, subject: &Subject) {
        for file in &subject.files {
            self.unit(&syntax::parse(file, subject.dialect, SourceLevel::default()).unit);
        }
        let program = subject.check(&[]).program.expect("a valid program is accepted");
        program.classes().iter().for_each(|class| self.class(&program, class));
        self.0.insert(
            match subject.run(&program, &Subject::machine_options(&[])).expect("it starts").ending {
                Ending::Uncaught { class, .. } => class.as_str(),
                ending => ending.name(),
            },
        );
    }
}

#[test]
fn the_javas_programs_have_every_constructor_and_reach_every_exception() {
    let seen = Mutex::new(Seen::default());
    for_all_in(Dialect::JavaS, &|subject| {
        if subject.origin == Origin::Valid {
            seen.lock().unwrap().program(subject);
        }
        Ok(())
    });
    let Seen(seen) = seen.into_inner().unwrap();
    let wanted = WANTED.split_whitespace().chain(PrimType::ALL.map(PrimType::name));
    assert_eq!(wanted.filter(|it| !seen.contains(it)).collect::<Vec<_>>(), [""; 0], "these never occur");
}
