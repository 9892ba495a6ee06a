//! JavaA as text for people to read. It looks like Java, with each annotation written out.
//!
//! | text | constructor |
//! |---|---|
//! | `e.[C]f`, `e.[int]m(e)` | `FieldA`, `CallA` |
//! | `C::f`, `C::[int]m(e)`, `e.C::[int]m(e)` | `StaticA`, `StaticCallA`, `DirectCallA` |
//! | `new C⟨int C.f⟩` | `NewClassA` |
//! | `long(e)`, `(C) e`, `e === e` | `ConvertA`, `CastA`, `SameA` |
//! | `e ?[T] e : e`, `(e, e)`, `concat(e, e)`, `⊥` | `ConditionalA`, `SeqA`, `ConcatA`, `UndefinedA` |
//!
//! A local whose name is not unique in its method has its number too: `i#3`, and `$4` for a temporary.

mod class;
mod expression;
mod literal;
mod statement;

use std::fmt::{Display, Write};
use std::rc::Rc;

pub use literal::{prim, text};
use rustc_hash::FxHashSet;

use super::{ClassA, ExpA, Local, LocalA, ProgramA, StmtA};

/// The program's classes, the opaque ones aside.
pub fn program(program: &ProgramA) -> String {
    let own = program.classes().iter().filter(|class| class.origin.file().is_some());
    own.map(class).collect::<Vec<_>>().join("\n")
}

/// A class, ending in a newline.
pub fn class(class: &ClassA) -> String {
    Scope::default().print(|printer| printer.class(class))
}

/// A statement of a method with these locals.
pub fn stmt(stmt: &StmtA, locals: &[LocalA]) -> String {
    Scope::new(locals).stmt(stmt)
}

/// An expression of a method with these locals, on one line.
pub fn exp(exp: &ExpA, locals: &[LocalA]) -> String {
    Scope::new(locals).exp(exp)
}

/// A distinct name for each local of a method, for printing many of its phrases.
#[derive(Clone, Default)]
pub struct Scope(Rc<[String]>);

impl Scope {
    /// The names of these locals.
    pub fn new(locals: &[LocalA]) -> Scope {
        let mut seen = FxHashSet::default();
        let name = |(at, local): (usize, &LocalA)| match local.name.as_str() {
            "$" => format!("${at}"),
            name if seen.insert(local.name) => name.to_owned(),
            name => format!("{name}#{at}"),
        };
        Scope(locals.iter().enumerate().map(name).collect())
    }

    /// A statement.
    pub fn stmt(&self, stmt: &StmtA) -> String {
        self.print(|printer| printer.stmt(stmt))
    }

    /// An expression, on one line.
    pub fn exp(&self, exp: &ExpA) -> String {
        self.print(|printer| printer.exp(exp))
    }

    fn print(&self, print: impl FnOnce(&mut Printer)) -> String {
        let mut printer = Printer { text: String::new(), depth: 0, scope: self.clone() };
        print(&mut printer);
        printer.text
    }
}

/// Deeper statements are indented no further, so that the text grows in proportion to the tree.
const MAX_INDENT: usize = 40;

struct Printer {
    text: String,
    depth: usize,
    scope: Scope,
}

impl Printer {
    fn put(&mut self, piece: impl Display) {
        // Writing to a string cannot fail.
        let _ = write!(self.text, "{piece}");
    }

    fn newline(&mut self) {
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n("    ", self.depth.min(MAX_INDENT)));
    }

    fn commas<T>(&mut self, items: impl IntoIterator<Item = T>, mut print: impl FnMut(&mut Printer, T)) {
        for (at, item) in items.into_iter().enumerate() {
            self.put(if at == 0 { "" } else { ", " });
            print(self, item);
        }
    }

    fn local(&mut self, Local(index): Local) {
        match self.scope.0.get(index as usize) {
            Some(name) => self.text.push_str(name),
            None => self.put(format_args!("#{index}")),
        }
    }
}
