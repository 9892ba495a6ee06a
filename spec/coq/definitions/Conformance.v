(** Conformance: every variable, field and element holds a value of its type. *)
From Jref Require Export State Members.

Section Conformance.
  Context (Γ : env) (H : heap).

  (** An address has the run-time type of its object; null has every reference type. *)
  Inductive value_type : value -> expType -> Prop :=
  | type_Val p : value_type (Val p) (Ty (primitive (prim_type p)))
  | type_Null T : reference T -> value_type Null (Ty T)
  | type_Addr a o : nth_error H a = Some o -> value_type (Addr a) (Ty (runtime_type o))
  | type_Nothing : value_type Nothing VoidT.

  Definition conforms (v : value) (B : expType) : Prop := exists A, value_type v A /\ fits Γ A B.

  (** [k] is bound in [store] to a value that conforms to [T]. *)
  Definition holds {K} `{Equality K} (store : list (K * value)) (k : K) (T : varType) : Prop :=
    exists v, lookup k store = Some v /\ conforms v (Ty T).

  Definition frame_conforms (L : frame) (Δ : variables) : Prop :=
    forall x T, lookup x Δ = Some T -> holds L x T.

  Definition object_conforms (o : object) : Prop :=
    match o with
    | Instance C slots =>
        known Γ (Class C) /\
        forall D f T,
          inherits Γ (Class C) (Class D) -> field_named Γ f D = Some T -> holds slots (D, f) T
    | Array T cells => Forall (fun v => conforms v (Ty T)) cells
    end.

  Definition heap_conforms : Prop := Forall object_conforms H.
End Conformance.

(** Every object of [H] is still in [H'], with the same run-time type. *)
Definition grows (H H' : heap) : Prop :=
  forall a o, nth_error H a = Some o ->
    exists o', nth_error H' a = Some o' /\ runtime_type o' = runtime_type o.
