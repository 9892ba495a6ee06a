//! The meaning of a name (JLS 6.5.2): a variable if there is one, else a type, else a package.

use super::Use;
use super::variable::Variable;
use crate::judgement::env::PackageOrType;
use crate::judgement::prelude::*;
use crate::syntax;

pub enum Meaning {
    Variable(Variable),
    Value(Typed),
    /// The length of an array, which looks like a variable.
    Length(Typed),
    Name(PackageOrType),
    /// A method that is named and not called.
    Method(Receiver, MethodId),
}

/// What stands before the dot of a member.
pub enum Receiver {
    Value(Typed),
    /// `this`, written out.
    This(Typed),
    Super(Typed),
    Type(ClassId),
    /// Nothing: the name is bare, and this is the enclosing class that has such a member.
    Implicit(ClassId),
}

enum Bare {
    Local(VarId),
    Member(ClassId),
}

impl<'a> Checker<'a> {
    pub(super) fn variable_value(&mut self, var: &'a Var, span: Span, wanted: Use) -> Typed {
        let meaning = self.meaning(var, span);
        self.value_of(meaning, var, span, wanted)
    }

    pub(super) fn value_of(&mut self, meaning: Meaning, var: &Var, span: Span, wanted: Use) -> Typed {
        match meaning {
            Meaning::Variable(variable) => self.read(variable),
            Meaning::Value(typed) | Meaning::Length(typed) => typed,
            Meaning::Method(receiver, method) => self.method_value(receiver, method, span, wanted),
            Meaning::Name(name) => self.no_variable(name, var, span),
        }
    }

    pub(super) fn meaning(&mut self, var: &'a Var, span: Span) -> Meaning {
        match var {
            Var::Id(sym::THIS) => Meaning::Value(self.this(span)),
            Var::Id(name) => self.bare_name(span.with(*name)),
            Var::Field(qualifier, name) => self.qualified_name(qualifier, *name, span),
            Var::Access(array, index) => self.element(array, index, span),
        }
    }

    fn bare_name(&mut self, name: Ident) -> Meaning {
        self.by(rules::LOCAL);
        let has_bare_fields = self.choices().bare_fields;
        let found = self.search_outwards(
            |scope| scope.variables.get(&name.kind).copied().map(Bare::Local),
            |checker, class| {
                (has_bare_fields && checker.has_field(class, name.kind)).then_some(Bare::Member(class))
            },
        );
        match found {
            Some(Bare::Local(variable)) => Meaning::Variable(self.local(variable, name)),
            Some(Bare::Member(class)) => self.field(Receiver::Implicit(class), name, name.span),
            None if self.choices().type_qualifiers => Meaning::Name(self.simple_package_or_type(name)),
            None => Meaning::Value(self.variable_not_found(name)),
        }
    }

    fn qualified_name(&mut self, qualifier: &'a Node<Exp>, name: Ident, span: Span) -> Meaning {
        match self.qualifier(qualifier) {
            Err(package) => Meaning::Name(self.select_package_or_type(PackageOrType::Package(package), name)),
            Ok(Receiver::Type(class)) if self.is_member_type(class, name.kind) => {
                Meaning::Name(self.member_type(class, name))
            }
            Ok(receiver) => self.field(receiver, name, span),
        }
    }

    /// A field obscures a member type of its name, but only where it is accessible.
    fn is_member_type(&mut self, class: ClassId, name: Symbol) -> bool {
        !self.member_classes(class, name).is_empty()
            && !self
                .member_fields(class, name)
                .into_iter()
                .any(|field| self.is_accessible(self.env[field].modifiers, self.env[field].owner))
    }

    /// What stands before a dot: a receiver, or else a package.
    fn qualifier(&mut self, exp: &'a Node<Exp>) -> Result<Receiver, Symbol> {
        let undefined = || Receiver::Value(Typed::undefined(exp.span));
        let var = match &exp.kind {
            Exp::Var(Var::Id(sym::THIS)) => return Ok(Receiver::This(self.value(exp))),
            Exp::Var(var) => var,
            Exp::Super(class) => return Ok(Receiver::Super(self.super_object(class.as_deref(), exp.span))),
            Exp::Scope(class) => return Ok(self.type_name(class).map_or_else(undefined, Receiver::Type)),
            _ => return Ok(Receiver::Value(self.value(exp))),
        };
        self.open(rules::LOCAL, exp.span);
        let meaning = self
            .deeper(|checker| checker.meaning(var, exp.span))
            .unwrap_or(Meaning::Name(PackageOrType::Undefined));
        let Meaning::Name(name) = meaning else {
            let typed = self.value_of(meaning, var, exp.span, Use::Operand);
            self.close_exp(exp.span, &typed);
            return Ok(Receiver::Value(typed));
        };
        self.dissolve();
        match name {
            PackageOrType::Package(package) => Err(package),
            PackageOrType::Type(class) => Ok(Receiver::Type(class)),
            PackageOrType::Undefined => Ok(undefined()),
        }
    }

    /// What stands before the dot of a call.
    pub(super) fn receiver(&mut self, exp: &'a Node<Exp>) -> Receiver {
        self.qualifier(exp).unwrap_or_else(|package| {
            let Exp::Var(var) = &exp.kind else { return Receiver::Value(Typed::undefined(exp.span)) };
            Receiver::Value(self.no_variable(PackageOrType::Package(package), var, exp.span))
        })
    }

    /// Reports a name that had to be a variable. Of a qualified one, the fault is in its first part that means nothing.
    pub(super) fn no_variable(&mut self, name: PackageOrType, var: &Var, span: Span) -> Typed {
        let mut first = span.with(var);
        while let Var::Field(qualifier, _) = first.kind
            && let Exp::Var(inner) = &qualifier.kind
        {
            first = qualifier.span.with(inner);
        }
        match (name, first.kind) {
            (PackageOrType::Undefined, _) => {}
            (PackageOrType::Type(class), _) => {
                refuse!(
                    self,
                    rules::VARIABLE_NOT_FOUND,
                    span,
                    "`{}` is a type, not a variable",
                    self.show_class(class)
                );
            }
            (_, &Var::Id(head)) if first.span == span || !self.package_exists(head) => {
                self.variable_not_found(first.span.with(head));
            }
            (PackageOrType::Package(name), _) => {
                refuse!(self, rules::VARIABLE_NOT_FOUND, span, "there is no variable or type `{name}`");
            }
        }
        Typed::undefined(span)
    }

    fn variable_not_found(&mut self, name: Ident) -> Typed {
        let Ident { kind: word, span } = name;
        let unusable =
            self.search_outwards(|_| None, |checker, class| checker.uninherited::<FieldId>(class, word));
        if let Some(field) = unusable.filter(|_| self.choices().bare_fields) {
            self.uninherited_field(field, span);
        } else if let Some(what) = self.other_meaning(word) {
            refuse!(self, rules::NAME_NOT_VARIABLE, span, "`{word}` is {what}, not a variable in scope");
        } else if !self.may_be_hidden_by_error(word)
            && refuse!(self, rules::VARIABLE_NOT_FOUND, span, "there is no variable `{word}`")
        {
            self.hint_for_word(word);
            if unusable.is_some() {
                self.hint(format!("a bare name is never a field; write `this.{word}`"));
            }
        }
        Typed::undefined(span)
    }

    /// What else the program calls `word`, where the dialect tells that apart from an undeclared name.
    fn other_meaning(&mut self, word: Symbol) -> Option<&'static str> {
        if !rules::NAME_NOT_VARIABLE.applies_in(self.cx.dialect) || self.may_be_hidden_by_error(word) {
            None
        } else if !self.member_methods(self.this_class(), word).is_empty() {
            Some("a method")
        } else if !self.visible_types(word).is_empty() {
            Some("a class")
        } else {
            let mut fields = self.env.declared_fields.iter();
            let is_field = fields
                .any(|(&(class, name), field)| name == word && field.is_some() && self.env.is_judged(class));
            is_field.then_some("a field of another class")
        }
    }

    /// Explains a name that means nothing here, but would with an import, or in Java.
    pub fn hint_for_word(&mut self, word: Symbol) {
        if let Some(explanation) = syntax::explain_word(word.as_str(), self.cx.dialect, self.options.level) {
            self.hint(explanation);
        }
        self.hint_import(word);
    }
}
