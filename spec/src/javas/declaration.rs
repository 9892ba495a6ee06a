//! Files, classes and their members: `prog`, `classbody` and `methodbody`, with their declarations.

use super::{Block, Exp, Ident, Name, Type};
use crate::Node;
use crate::modifiers::Modifier;

/// Modifiers as written, in order and with repeats. The judgement checks which may stand where.
pub type ModifierList = Vec<Node<Modifier>>;

/// One file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Unit {
    /// The declared package.
    pub package: Option<Name>,
    /// The imports.
    pub imports: Vec<Node<Import>>,
    /// The top-level classes and interfaces.
    pub classes: Vec<Node<Class>>,
}

/// `import a.B;` or `import a.*;`
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// The name before any `.*`.
    pub name: Name,
    /// Whether `.*` follows.
    pub on_demand: bool,
}

/// A class or an interface.
#[derive(Clone, Debug, PartialEq)]
pub struct Class {
    /// Its modifiers.
    pub modifiers: ModifierList,
    /// `interface`, not `class`.
    pub is_interface: bool,
    /// Its simple name.
    pub name: Ident,
    /// The types after `extends`. The grammars of interfaces and of Mocha allow several.
    pub extends: Vec<Node<Type>>,
    /// The types after `implements`.
    pub implements: Vec<Node<Type>>,
    /// Its body.
    pub members: Vec<Node<Member>>,
}

/// A declaration in the body of a class.
#[derive(Clone, Debug, PartialEq)]
pub enum Member {
    /// One or more fields.
    Fields(Declaration),
    /// A method or a constructor.
    Method(Method),
    /// `{ ... }`
    Initialiser(Block),
    /// `static { ... }`
    StaticInitialiser(Block),
    /// A member class or interface.
    Class(Class),
}

/// `T x = e, y[];`: fields or locals.
#[derive(Clone, Debug, PartialEq)]
pub struct Declaration {
    /// The modifiers.
    pub modifiers: ModifierList,
    /// The type before the first name.
    pub ty: Node<Type>,
    /// The variables.
    pub declarators: Vec<Declarator>,
}

/// `x[] = e`
#[derive(Clone, Debug, PartialEq)]
pub struct Declarator {
    /// The variable.
    pub name: Ident,
    /// The pairs of brackets after its name.
    pub dims: u32,
    /// Its initialiser.
    pub init: Option<Node<Exp>>,
}

/// A method, or a constructor if it has no result type.
#[derive(Clone, Debug, PartialEq)]
pub struct Method {
    /// Its modifiers.
    pub modifiers: ModifierList,
    /// Its result type, with any brackets that follow the parameters.
    pub result: Option<Node<Type>>,
    /// Its name. The judgement checks a constructor's.
    pub name: Ident,
    /// Its parameters.
    pub params: Vec<Parameter>,
    /// The types after `throws`.
    pub throws: Vec<Node<Type>>,
    /// Its body, or none for `;`.
    pub body: Option<Block>,
}

/// A parameter of a method or a `catch` clause.
#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    /// Its modifiers.
    pub modifiers: ModifierList,
    /// Its type, with any brackets that follow the name.
    pub ty: Node<Type>,
    /// Its name.
    pub name: Ident,
}
