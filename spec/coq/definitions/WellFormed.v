(** Well-formed environments. Each field of these records is a premise of the catalogue. *)
From Jref Require Export Members.

Section WellFormed.
  Context (Γ : env).

  Definition known_variables (xs : variables) : Prop := forall x, In x xs -> known_type Γ (snd x).

  Definition known_header (h : header) : Prop :=
    known_variables (params h) /\ match result h with VoidT => True | Ty T => known_type Γ T end.

  (** The fields that [s] declares. Only classes have any. *)
  Definition declared_fields (s : simpType) : variables :=
    match s with Class C => own_fields Γ C | _ => [] end.

  Record wf_type (s : simpType) : Prop := {
    supertype_known : forall t, In t (parents Γ s) -> In t (declared Γ);
    interface_duplicate : NoDup (superinterfaces Γ s);
    hierarchy_cycle : forall t, In t (parents Γ s) -> ~ inherits Γ t s;
    field_known : known_variables (declared_fields s);
    field_duplicate : NoDup (map fst (declared_fields s));
    header_known : forall h, In h (own_methods Γ s) -> known_header h;
    parameter_duplicate : forall h, In h (own_methods Γ s) -> NoDup (map fst (params h));
    method_duplicate : NoDup (map signature (own_methods Γ s));
    override_result : forall h k,
      has_method Γ s h -> has_method Γ s k -> signature h = signature k -> result h = result k;
    method_unimplemented : forall C h,
      s = Class C -> has_method Γ s h -> exists D k, nearest Γ (method_signed Γ (signature h)) C D k
  }.

  Record wf_env : Prop := {
    type_duplicate : NoDup (type_names Γ);
    every_type : forall s, In s (declared Γ) -> wf_type s
  }.
End WellFormed.
