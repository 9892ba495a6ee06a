//! Calls, and the creation of objects and arrays.

rules! { Typing with Premise;
    /// A call picks its method by the static types, and the elaboration records the parameter types.
    CALL "call" [javas: stated, java: "15.12", jmm: "3, JMessageExpression", jm: "7.3.5", mocha: "4.5.4"]
        "Γ ⊢ e : C ⇝ e′", "Γ ⊢ eᵢ : Tᵢ ⇝ eᵢ′" => "Γ ⊢ e.m(e₁ … eₙ) : R ⇝ e′.[AT]m(e₁′ … eₙ′)" {
        /// The class has a method of that name.
        METHOD_NOT_FOUND "method-not-found" [javas: stated, java: "15.12.1", jmm: "3, JMessageExpression", jm: "7.3.4", mocha: "4.5.4"]
            "methods(C, m) ≠ ∅";
        /// One of them takes the arguments.
        CALL_NOT_APPLICABLE "call-not-applicable"
            [javas: stated, java: "15.12.2.1", jmm: "3, JMessageExpression", jm: "7.3.5", mocha: "4.5.4"]
            "T₁ … Tₙ convert to AT, for some R m(AT) ∈ methods(C, m)";
        /// No method or constructor takes the arguments only by conversion, where the types must match exactly.
        CALL_NOT_EXACT "call-not-exact" [jmm: inferred] "T₁ … Tₙ = AT";
        /// There are no more arguments than parameters.
        CALL_EXTRA_ARGUMENTS "call-extra-arguments" [mocha: inferred] "n ≤ |AT|";
        /// The method is accessible here.
        METHOD_INACCESSIBLE "method-inaccessible" [java: "6.6.1", jmm: "3, JMessageExpression", mocha: "4.5.4"] "m(AT) is accessible";
        /// Of the methods that take the arguments, one is more specific than all others.
        CALL_AMBIGUOUS "call-ambiguous" [javas: stated, java: "15.12.2.2"] "AT converts to AT′, for each such m(AT′)";
        /// What is called is a method.
        CALLED_NOT_METHOD "called-not-method" [mocha: "4.5.4"] "m names a method";
    }

    /// A static method needs no object. Any receiver is evaluated and dropped.
    STATIC_CALL "static-call" [java: "15.12.4.1", jmm: "3, JMessageExpression", mocha: "4.5.5"]
        "static R D.m(AT) is chosen, as in call" => "Γ ⊢ C.m(e₁ … eₙ) : R ⇝ D.[AT]m(e₁′ … eₙ′)" {}

    /// A private method, or one that is called through `super`, is run without dispatch.
    DIRECT_CALL "direct-call" [java: "15.12.4.4", jmm: "3, JMessageExpression", jm: "7.3.5", mocha: "4.3"]
        "R D.m(AT) is chosen, as in call" => "Γ ⊢ super.m(e₁ … eₙ) : R ⇝ this.[D][AT]m(e₁′ … eₙ′)" {
        /// A method that is called through `super` is not abstract.
        SUPER_CALL_ABSTRACT "super-call-abstract" [java: "15.12.3", jmm: inferred] "D.m(AT) is not abstract";
    }

    /// A method that is named and not called stands for its result.
    METHOD_VALUE "method-value" [mocha: "4.1.4"] "R m(AT) is a method of C" => "Γ ⊢ e.m : R ⇝ e′.m()" {
        /// It does so only where compatibility alone is asked.
        METHOD_AS_OPERAND "method-as-operand" [mocha: inferred] "it is assigned, passed or returned";
    }

    /// `new` makes an object with default fields, and then runs the constructor that the arguments pick.
    NEW "new" [javas: stated, java: "15.9", jmm: "3, JNewOp", jm: "7.3.3", mocha: "4.5.5"]
        "Γ ⊢ N ⇝ C", "Γ ⊢ eᵢ : Tᵢ ⇝ eᵢ′" => "Γ ⊢ new N(e₁ … eₙ) : C ⇝ new C[fields(C)].[AT]<init>(e₁′ … eₙ′)" {
        /// What is created is of a class type.
        NEW_NOT_CLASS "new-not-class" [jmm: "3, JNewOp", mocha: inferred] "N is no primitive type";
        /// The class is neither abstract nor an interface.
        NEW_ABSTRACT "new-abstract" [javas: stated, java: "15.9.1", jmm: "3, JNewOp"] "C is a concrete class";
        /// A constructor takes the arguments.
        CONSTRUCTOR_NOT_APPLICABLE "constructor-not-applicable" [java: "15.9.3", jmm: "3, JNewOp", jm: "7.3.3", mocha: inferred]
            "T₁ … Tₙ convert to AT, for some C(AT)";
        /// Only a class that declares no constructor gets one without parameters.
        DEFAULT_CONSTRUCTOR_ABSENT "default-constructor-absent" [jm: inferred] "n = 0 ⇒ C has a constructor C()";
        /// The constructor is accessible here.
        CONSTRUCTOR_INACCESSIBLE "constructor-inaccessible" [java: "6.6.2.2", jmm: inferred, mocha: inferred] "C(AT) is accessible";
        /// Of the constructors that take the arguments, one is more specific than all others.
        CONSTRUCTOR_AMBIGUOUS "constructor-ambiguous" [java: "15.9.3", jm: inferred] "AT converts to AT′, for each such C(AT′)";
        /// An enclosing instance is written only for a class that has one.
        OUTER_INSTANCE_UNEXPECTED "outer-instance-unexpected" [java: "15.9.1"] "e.new or e.super ⇒ C has an enclosing instance";
    }

    /// An anonymous class extends a class or implements an interface, and passes its arguments on.
    NEW_ANONYMOUS "new-anonymous" [java: "15.9.5"] "Γ ⊢ N ⇝ D", "Γ ⊢ class C extends D { … } ⇝ C′"
        => "Γ ⊢ new N(e₁ … eₙ) { … } : C ⇝ new C[fields(C)].[AT]<init>(e₁′ … eₙ′)" {}

    /// A constructor may start by calling another of its class or its superclass.
    CONSTRUCTOR_CALL "constructor-call" [java: "8.8.5.1", jmm: "3, JSuperConstruction"]
        "Γ ⊢ e : S ⇝ e′", "D(AT) is chosen, as in new" => "Γ ⊢ e.super(e₁ … eₙ); ⇝ this.@outer = e′; this.[D][AT]<init>(e₁′ … eₙ′);" {
        /// The call is the first statement of a constructor.
        CONSTRUCTOR_CALL_MISPLACED "constructor-call-misplaced" [java: "8.8.5", jmm: "3, JSuperConstruction"] "it comes first";
        /// The enclosing instance is of the class that declares the superclass.
        OUTER_INSTANCE_TYPE "outer-instance-type" [java: "8.8.5.1"] "S ≤ the class around D";
    }

    /// `new` makes an array, and one inside each element for each further dimension given.
    NEW_ARRAY "new-array" [javas: stated, java: "15.10", jmm: "3, JNewArrayOp", mocha: "4.5.4"]
        "Γ ⊢ T ok", "Γ ⊢ eᵢ : Iᵢ ⇝ eᵢ′" => "Γ ⊢ new T[e₁]…[eₙ][]ᵏ : T[]ⁿ⁺ᵏ ⇝ new T[e₁′]…[eₙ′][]ᵏ" {
        /// A dimension is an `int`, or of a type that the dialect takes for one.
        DIMENSION_TYPE "dimension-type" [javas: stated, java: "15.10", jmm: "3, JNewArrayOp", mocha: inferred]
            "each Iᵢ is an index type";
    }

    /// An array initialiser makes an array of the declared type S.
    ARRAY_INITIALISER "array-initialiser" [java: "10.6", jmm: "3, JArrayInitializer", mocha: "4.3"]
        "Γ ⊢ eᵢ : Tᵢ ⇝ eᵢ′" => "Γ ⊢ { e₁ … eₙ } : S ⇝ new T[] { e₁′ … eₙ′ }" {
        /// It initialises an array.
        INITIALISED_NOT_ARRAY "initialised-not-array" [java: "10.6", jmm: "3, JArrayInitializer", mocha: "4.3"] "S = T[]";
        /// Each element converts to the component type.
        ELEMENT_TYPE "element-type" [java: "10.6", jmm: "3, JArrayInitializer", mocha: "4.3"] "each Tᵢ converts to T";
        /// The first element is not `null`, since the array has its type.
        FIRST_ELEMENT_NULL "first-element-null" [mocha: "4.1.2"] "T₁ ≠ null";
        /// The other elements are compatible with the first.
        ELEMENT_UNLIKE_FIRST "element-unlike-first" [mocha: "4.3"] "each Tᵢ converts to T₁";
    }
}
