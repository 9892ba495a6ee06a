//! Classes, their members, and inheritance.

rules! { Typing with Premise;
    /// A class extends one class and implements interfaces. An interface extends interfaces.
    SUPERTYPES "supertypes" [javas: stated, java: "8.1.3", jmm: "3, JClassDeclaration", jm: "5.1.4", mocha: "4.3"]
        "Γ ⊢ N ⇝ D", "Γ ⊢ Nᵢ ⇝ Iᵢ" => "Γ ⊢ C extends N implements N₁ … Nₙ ok" {
        /// A class extends a class.
        EXTENDS_NOT_CLASS "extends-not-class" [javas: stated, java: "8.1.3", jmm: inferred, mocha: "4.3"] "D is a class";
        /// No class extends a final one.
        EXTENDS_FINAL "extends-final" [java: "8.1.1.2", jmm: "3, JClassDeclaration"] "D is not final";
        /// A class has one base.
        EXTENDS_SEVERAL "extends-several" [mocha: inferred] "one class follows extends";
        /// What a class implements, or an interface extends, is an interface.
        IMPLEMENTS_NOT_INTERFACE "implements-not-interface" [javas: stated, java: "8.1.4"] "each Iᵢ is an interface";
        /// No interface is listed twice.
        INTERFACE_REPEATED "interface-repeated" [javas: stated, java: "8.1.4"] "the Iᵢ differ";
        /// No type depends on itself, through its supertypes or the classes that enclose them.
        INHERITANCE_CYCLE "inheritance-cycle" [javas: stated, java: "8.1.3", jmm: inferred, jm: inferred, mocha: inferred]
            "neither D nor any Iᵢ depends on C";
    }

    /// A class is well formed if its members are, and it keeps the promises of its supertypes.
    CLASS "class" [javas: stated, java: "8.1", jmm: "3, JClassDeclaration", jm: "5.1", mocha: "4.3"]
        "Γ ⊢ each member ok" => "Γ ⊢ class C { … } ⇝ C′" {
        /// Only an abstract class declares an abstract method.
        ABSTRACT_IN_CONCRETE "abstract-in-concrete" [java: "8.1.1.1", jmm: "3, JClassDeclaration"]
            "C declares an abstract method ⇒ C is abstract";
        /// A class that is not abstract implements every abstract method of its supertypes.
        ABSTRACT_UNIMPLEMENTED "abstract-unimplemented" [javas: stated, java: "8.1.1.1", jmm: inferred]
            "C is not abstract ⇒ C implements each abstract method above it";
        /// Abstract methods of one signature that a type inherits have one result type.
        INHERITED_RESULT "inherited-result" [javas: stated, java: "8.4.6.4"]
            "C inherits R m(AT) and R′ m(AT) ⇒ R = R′";
        /// An inner class declares nothing static but constants.
        INNER_STATIC_MEMBER "inner-static-member" [java: "8.1.2"] "C is inner ⇒ its static members are constants";
        /// An interface has no constructor and no initialiser block.
        INTERFACE_CODE "interface-code" [java: "9.1.3"] "C is an interface ⇒ it has no constructor or block";
        /// A blank final field is assigned by the static initialisers, or by every constructor.
        FINAL_FIELD_UNASSIGNED "final-field-unassigned" [java: "8.3.1.2"] "each blank final is definitely assigned";
    }

    /// A field has a name of its own in its class. It may hide an inherited one.
    FIELD_DECLARATION "field-declaration" [javas: stated, java: "8.3", jmm: "3, JFieldDeclaration", jm: "5.1.1", mocha: "4.3"]
        "Γ ⊢ T ok" => "Γ ⊢ T f; ok in C" {
        /// No two fields of a class have one name.
        FIELD_DUPLICATE "field-duplicate"
            [javas: stated, java: "8.3", jmm: "3, JFieldDeclaration", jm: "5.1.3", mocha: inferred] "f ∉ other fields of C";
        /// No field has the name of a method of its class.
        FIELD_NAMED_AS_METHOD "field-named-as-method" [jm: "5.1.2", mocha: inferred] "f ∉ methods of C";
        /// No field has the name of an inherited method, and no method that of an inherited field.
        MEMBER_HIDES_OTHER_KIND "member-hides-other-kind" [jm: inferred] "fields and methods at or above C differ";
        /// A field of an interface has an initialiser.
        INTERFACE_FIELD_BLANK "interface-field-blank" [java: "9.3.1"] "C is an interface ⇒ f has an initialiser";
    }

    /// A method's header gives it a signature of its own in its class.
    SIGNATURE "signature" [javas: stated, java: "8.4.2", jmm: "3, JMethodDeclaration", jm: "5.1.2", mocha: "4.3"]
        "Γ ⊢ Tᵢ ok" => "Γ ⊢ R m(T₁ … Tₙ) ok in C" {
        /// No two methods of a class have one name and the same parameter types.
        METHOD_DUPLICATE "method-duplicate" [javas: stated, java: "8.4.2", jmm: "3, JMethodDeclaration"]
            "m(T₁ … Tₙ) ∉ other methods of C";
        /// No two methods of a class have one name.
        METHOD_OVERLOADED "method-overloaded" [jm: "5.1.2", mocha: "4.3"] "m ∉ other methods of C";
        /// A method or constructor without a result type is a constructor, and so has its class's name.
        CONSTRUCTOR_NAME "constructor-name" [java: "8.8", jmm: inferred, jm: inferred, mocha: "4.3"] "no R ⇒ m = C";
        /// No two constructors of a class have the same parameter types.
        CONSTRUCTOR_DUPLICATE "constructor-duplicate" [java: "8.8.2", jmm: "3, JConstructorDeclaration", jm: inferred]
            "C(T₁ … Tₙ) ∉ other constructors of C";
        /// A class has at most one constructor.
        CONSTRUCTOR_OVERLOADED "constructor-overloaded" [mocha: inferred] "C has no other constructor";
        /// What follows `throws` can be thrown.
        THROWS_NOT_THROWABLE "throws-not-throwable" [java: "8.4.4"] "each E after throws ≤ Throwable";
    }

    /// A method that overrides, hides or implements another can stand in for it.
    OVERRIDE "override" [javas: stated, java: "8.4.6.3", jmm: inferred, jm: "5.1.4", mocha: inferred]
        => "Γ ⊢ R m(AT) throws E overrides R′ m(AT′) throws E′" {
        /// It has the same parameter types, where there is no overloading.
        OVERRIDE_PARAMETERS "override-parameters" [jm: inferred, mocha: inferred] "AT = AT′";
        /// It has the same result type.
        OVERRIDE_RESULT "override-result" [javas: stated, java: "8.4.6.3", jmm: inferred, jm: inferred, mocha: inferred]
            "R = R′";
        /// Both are static, or neither is.
        OVERRIDE_STATIC "override-static" [java: "8.4.6.1", jmm: inferred, mocha: inferred] "both or neither are static";
        /// The other is not final.
        OVERRIDE_FINAL "override-final" [java: "8.4.3.3", jmm: inferred, mocha: "3.3"] "the other is not final";
        /// It is at least as accessible.
        OVERRIDE_ACCESS "override-access" [java: "8.4.6.3", mocha: inferred] "access ≥ access′";
        /// It throws no checked exception that the other may not.
        OVERRIDE_THROWS "override-throws" [java: "8.4.6.3"] "each checked E ≤ some E′";
    }

    /// A method's body is typed with its parameters in scope.
    METHOD "method" [javas: stated, java: "8.4.5", jmm: "3, JMethodDeclaration", jm: "5.1.2", mocha: "4.3"]
        "Γ, this : C, xᵢ : Tᵢ ⊢ s ⇝ s′" => "Γ ⊢ R m(T₁ x₁ … Tₙ xₙ) { s } ⇝ s′" {
        /// The parameters have different names.
        PARAMETER_DUPLICATE "parameter-duplicate" [javas: stated, java: "8.4.1", jmm: inferred, jm: "5.1.2", mocha: "4.3"]
            "the xᵢ differ";
        /// A method that is neither abstract nor native has a body.
        BODY_MISSING "body-missing" [java: "8.4.5", jmm: "3, JMethodDeclaration"] "not abstract or native ⇒ a body";
        /// An abstract or native method has no body.
        BODY_UNEXPECTED "body-unexpected" [java: "8.4.5", jmm: "3, JMethodDeclaration"] "abstract or native ⇒ no body";
        /// A method with a result has a `return` statement.
        RETURN_ABSENT "return-absent" [jmm: "3, JMethodDeclaration"] "R ≠ void ⇒ s contains a return";
        /// The body of a method with a result cannot complete normally.
        RETURN_MISSING "return-missing" [javas: stated, java: "8.4.5", jmm: inferred, jm: inferred, mocha: inferred]
            "R ≠ void ⇒ s cannot complete normally";
        /// Each checked exception that the code can throw is caught or declared.
        EXCEPTION_UNHANDLED "exception-unhandled" [java: "11.2"] "each checked exception of s ≤ some E after throws";
    }

    /// A constructor builds the superclass's part, runs the field initialisers and its body, and returns the object.
    CONSTRUCTOR "constructor" [java: "8.8.5", jmm: "3, JConstructorDeclaration", jm: inferred, mocha: "4.3"]
        "Γ, this : C, xᵢ : Tᵢ ⊢ s ⇝ s′" => "Γ ⊢ C(T₁ x₁ … Tₙ xₙ) { s } ⇝ super; fields; s′; return this" {
        /// A constructor that calls no other calls `super()`, which must exist.
        SUPER_CONSTRUCTOR_MISSING "super-constructor-missing" [java: "8.8.5", jmm: inferred]
            "no explicit call ⇒ the superclass has a constructor without parameters";
        /// No constructor calls itself through `this(...)`.
        CONSTRUCTOR_CYCLE "constructor-cycle" [java: "8.8.5", jmm: inferred] "this(…) does not lead back here";
    }

    /// The initialisers of a class run in the order in which they are written.
    INITIALISER "initialiser" [java: "8.6", jmm: "2", mocha: "4.3"] "Γ ⊢ s ⇝ s′" => "Γ ⊢ initialiser s ⇝ s′" {
        /// An initialiser block can complete normally.
        INITIALISER_ABRUPT "initialiser-abrupt" [java: "8.6"] "s can complete normally";
    }
}
