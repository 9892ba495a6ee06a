//! Files, imports, type names and modifiers.

rules! { Typing with Premise;
    /// A declaration adds a class or interface to the environment.
    TYPE_DECLARATION "type-declaration" [javas: stated, java: "7.6", jmm: "3, JClassDeclaration", jm: "5.1", mocha: "4.3"]
        => "Γ ⊢ class C declared" {
        /// No two types have one name in one package or class.
        TYPE_DUPLICATE "type-duplicate" [javas: stated, java: "7.6", jmm: inferred, jm: "5.1.3", mocha: inferred]
            "C ∉ dom(Γ)";
        /// A public top-level type is in a file of its name.
        TYPE_FILE_NAME "type-file-name" [java: "7.6"] "C public ⇒ the file is C.java";
        /// A package has no type and subpackage of one name.
        TYPE_PACKAGE_CLASH "type-package-clash" [java: "7.1"] "P.C is no package";
        /// A nested class is not named as a class that encloses it.
        TYPE_NAMED_AS_ENCLOSING "type-named-as-enclosing" [java: "8.1"] "no class around C is called C";
        /// A local class is not named as another that is in scope in the same method.
        LOCAL_CLASS_DUPLICATE "local-class-duplicate" [java: "14.3"] "C ∉ local classes of Γ";
    }

    /// A program has a class to start from.
    MAIN_CLASS "main-class" [jm: "3"] => "Γ ⊢ program starts" {
        /// Exactly one class declares a method `main`.
        MAIN_CLASS_COUNT "main-class-count" [jm: "3"] "|{C : C declares main}| = 1";
        /// The parameters of `main` come from the command line, so they are primitive.
        MAIN_PARAMETER_TYPE "main-parameter-type" [jm: inferred] "each parameter of main is primitive";
    }

    /// An import brings one type, or all types of a package or class, into scope.
    IMPORT "import" [java: "7.5", jmm: "3, JCompilationUnit"] => "Γ ⊢ import N; ok" {
        /// What is imported exists, in a named package.
        IMPORT_NOT_FOUND "import-not-found" [java: "7.5.1", jmm: "3, JCompilationUnit"] "N ∈ dom(Γ)";
        /// A type is imported by its canonical name, not through a class that inherits it.
        IMPORT_NOT_CANONICAL "import-not-canonical" [java: "7.5.1"] "N is canonical";
        /// A file imports or declares only one type of each simple name.
        IMPORT_CONFLICT "import-conflict" [java: "7.5.1", jmm: inferred] "no other type of the file has N's simple name";
    }

    /// A type's name means the nearest declaration: local, member, imported, of this package, then imported on demand.
    TYPE_NAME "type-name" [javas: stated, java: "6.5.5", jmm: "3", jm: "5.1.3", mocha: "4.3"] => "Γ ⊢ N ⇝ C" {
        /// The name is that of a type in scope.
        TYPE_NOT_FOUND "type-not-found" [javas: stated, java: "6.5.5", jmm: inferred, jm: "5.1.3", mocha: "4.3"]
            "Γ(N) ⊇ {C}";
        /// The name is not inherited, or imported on demand, from two declarations.
        TYPE_AMBIGUOUS "type-ambiguous" [java: "6.5.5"] "Γ(N) ⊆ {C}";
        /// The type is accessible here.
        TYPE_INACCESSIBLE "type-inaccessible" [java: "6.6.1", jmm: "3, JClassDeclaration"] "C is accessible";
    }

    /// A variable's type is one that has values.
    VARIABLE_TYPE "variable-type" [javas: stated, java: "4.5", jmm: "2", jm: "4", mocha: "4.3"] => "Γ ⊢ T ok" {
        /// No field or local is `void`.
        VOID_VARIABLE "void-variable" [java: "4.5", mocha: "4.3"] "T ≠ void, for a field or local";
        /// No parameter or array element is `void`.
        VOID_ELEMENT "void-element" [java: "10.1", mocha: inferred] "T ≠ void, for a parameter or element";
    }

    /// The modifiers of a declaration suit it and each other.
    MODIFIERS "modifiers" [java: "8.1.1", jmm: "3", mocha: "4.3"] => "Γ ⊢ M ok" {
        /// No modifier is written twice.
        MODIFIER_REPEATED "modifier-repeated" [java: "8.1.1", jmm: inferred] "the modifiers differ";
        /// Each modifier of a class is one that a class may have where it stands.
        MODIFIER_OF_CLASS "modifier-of-class" [java: "8.1.1"] "M ⊆ allowed(class)";
        /// Each modifier of a field, method, constructor or variable is one that it may have.
        MODIFIER_OF_MEMBER "modifier-of-member" [java: "8.3.1", jmm: "3, JConstructorDeclaration"] "M ⊆ allowed(member)";
        /// At most one of `public`, `protected` and `private` is written.
        MODIFIER_ACCESS_CONFLICT "modifier-access-conflict" [java: "8.3.1", jmm: inferred]
            "|M ∩ {public, protected, private}| ≤ 1";
        /// No two modifiers contradict each other, as `abstract` and `final` do.
        MODIFIER_CONFLICT "modifier-conflict" [java: "8.4.3", jmm: "3, JMethodDeclaration"] "no two of M conflict";
    }
}
