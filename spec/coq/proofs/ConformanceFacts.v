(** What a conforming value looks like, and the changes to the state that keep conformance. *)
From Jref Require Export MemberFacts RunningTypes Step.

#[export] Hint Constructors value_type : core.

Section Values.
  Context (Γ : env) (H : heap).

  Lemma conforms_exact v A : value_type H v A -> conforms Γ H v A.
  Proof. exists A. auto. Qed.

  Lemma conforms_fits v A B : conforms Γ H v A -> fits Γ A B -> conforms Γ H v B.
  Proof. intros (C & ? & ?) ?. exists C. eauto using fits_trans. Qed.

  Lemma conforms_cases v T : conforms Γ H v (Ty T) ->
    match v with
    | Val p => T = primitive (prim_type p)
    | Null => reference T
    | Addr a => exists o, nth_error H a = Some o /\ widens Γ (runtime_type o) T
    | Nothing => False
    end.
  Proof.
    intros (A & [] & W); simpl in W; eauto using widens_from_prim.
    destruct T as [[] []]; try easy. apply widens_to_prim in W. now subst.
  Qed.

  Lemma conforms_void v : conforms Γ H v VoidT -> v = Nothing.
  Proof. now intros (A & [] & W). Qed.

  Lemma conforms_prim v t : conforms Γ H v (Ty (primitive t)) -> exists p, v = Val p /\ prim_type p = t.
  Proof.
    intros C. apply conforms_cases in C. destruct v; try easy; [invert C; eauto|].
    destruct C as (o & _ & W). apply widens_to_prim in W. now destruct o as [|[]].
  Qed.

  Lemma conforms_int v : conforms Γ H v (Ty int) -> exists n, v = integer n.
  Proof. intros ([] & -> & ?)%conforms_prim; try easy. now eexists. Qed.

  Lemma conforms_boolean v : conforms Γ H v (Ty boolean) -> exists b, v = Val (Bool b).
  Proof. intros ([] & -> & ?)%conforms_prim; try easy. eauto. Qed.

  Lemma conforms_ints n vs :
    Forall2 (conforms Γ H) vs (repeat (Ty int) n) -> exists sizes, vs = map integer sizes.
  Proof.
    revert vs. induction n; simpl; intros vs F; inversion F as [|v ? ? ? C R]; [now exists []|].
    apply conforms_int in C as [i ->]. apply IHn in R as [sizes ->]. now exists (i :: sizes).
  Qed.

  Lemma conforms_array v T : conforms Γ H v (Ty (array T)) ->
    v = Null \/ exists a U cells, v = Addr a /\ nth_error H a = Some (Array U cells) /\ widens Γ U T.
  Proof.
    intros C. apply conforms_cases in C. destruct v; auto; try now destruct T.
    destruct C as ([] & ? & W); [|eauto 8 using widens_elements].
    destruct T. apply widens_iff in W. lia.
  Qed.

  (** A type with members is no primitive, and is not [Object], so no array widens to it. *)
  Lemma conforms_instance v s :
    conforms Γ H v (Ty (VT s 0)) -> s <> Class Object -> reference (VT s 0) ->
    v = Null \/
    exists a C slots, v = Addr a /\ nth_error H a = Some (Instance C slots) /\ inherits Γ (Class C) s.
  Proof.
    intros C ? ?. apply conforms_cases in C. destruct v; auto; try easy; [now invert C|].
    destruct C as ([|[]] & ? & W); apply widens_iff in W as [[]|[]]; try easy. eauto 8.
  Qed.

  Lemma conforms_field_owner v D f T :
    conforms Γ H v (Ty (class D)) -> field_named Γ f D = Some T ->
    v = Null \/ exists a C slots,
      v = Addr a /\ nth_error H a = Some (Instance C slots) /\ inherits Γ (Class C) (Class D).
  Proof. intros C F. apply conforms_instance; try easy. now intros [= ->]. Qed.

  Lemma conforms_receiver v s h :
    conforms Γ H v (Ty (VT s 0)) -> has_method Γ s h ->
    v = Null \/ exists a C slots,
      v = Addr a /\ nth_error H a = Some (Instance C slots) /\ has_method Γ (Class C) h.
  Proof.
    intros C M. destruct (conforms_instance _ _ C); auto.
    - intros ->. now apply Object_has_no_method in M.
    - destruct s; try easy. destruct M as (t & ->%inherits_from_prim & []).
    - unpack. eauto 8 using has_method_inherited.
  Qed.

  Lemma conforms_default T : conforms Γ H (default T) (Ty T).
  Proof.
    apply conforms_exact. destruct T as [[[]| |] []]; first [now apply type_Null|apply (type_Val H)].
  Qed.

  (** The store check supplies just what covariance takes away. *)
  Lemma conforms_storable v U T :
    conforms Γ H v (Ty T) -> widens Γ U T -> storable Γ H v U -> conforms Γ H v (Ty U).
  Proof.
    intros C W S. apply conforms_cases in C. destruct v; unpack.
    - apply widens_to_prim in W. subst. now apply conforms_exact.
    - eauto using conforms_exact, widens_reference.
    - exists (Ty (runtime_type x)). simpl. eauto.
  Qed.

  Lemma holds_update {K} `{Equality K} (store : list (K * value)) k k' old v T :
    lookup k store = Some old -> holds Γ H store k' T -> (k' = k -> conforms Γ H v (Ty T)) ->
    holds Γ H (update k v store) k' T.
  Proof. intros E ? ?. unfold holds. rewrite (lookup_update _ _ _ _ _ E). destruct (equal k' k); eauto. Qed.

  Lemma call_frame_conforms m v args :
    conforms Γ H v (Ty (class (owner m))) ->
    Forall2 (conforms Γ H) args (map Ty (param_types (headingA m))) ->
    frame_conforms Γ H (call_frame m v args) (scope (owner m) (headingA m) (localsA m)).
  Proof.
    unfold call_frame, scope, param_types, frame_conforms, holds. intros C F x T. cbn [lookup].
    destruct (equal x this); [intros; unpack; eauto|].
    revert args F. induction (params (headingA m)) as [|[y U] ps IH]; simpl; intros args F; unpack; simpl.
    - unfold defaults. rewrite lookup_map. intros ->. simpl. eauto using conforms_default.
    - destruct (equal x y); [intros; unpack; eauto|auto].
  Qed.

  Lemma new_instance_conforms C fs :
    wf_env Γ -> known Γ (Class C) -> has_layout Γ C fs -> object_conforms Γ H (Instance C (defaults fs)).
  Proof.
    intros WF K Y. split; auto. intros D f T Inh F.
    destruct (In_lookup_some (D, f) T fs) as [U E]; [apply Y; exact (conj Inh (lookup_In _ _ _ F))|].
    exists (default U). unfold defaults. rewrite lookup_map, E. split; auto.
    apply lookup_In, Y in E as [_ E]. apply field_unique in E; auto.
    replace T with U by congruence. apply conforms_default.
  Qed.
End Values.

Lemma grows_refl H : grows H H.
Proof. red. eauto. Qed.

Lemma grows_trans H1 H2 H3 : grows H1 H2 -> grows H2 H3 -> grows H1 H3.
Proof. intros G1 G2 a o (o' & E & <-)%G1. auto. Qed.

Lemma grows_app H o : grows H (H ++ [o]).
Proof.
  intros a x E. exists x. rewrite nth_error_app1; auto. apply nth_error_Some. congruence.
Qed.

Lemma grows_replace H a old o :
  nth_error H a = Some old -> runtime_type o = runtime_type old -> grows H (replace a o H).
Proof.
  intros E T b x F. rewrite (nth_error_replace _ _ _ _ _ E).
  destruct (Nat.eqb_spec b a); eauto. exists o. split; congruence.
Qed.

Section Growth.
  Context (Γ : env) (H H' : heap) (G : grows H H').

  Lemma conforms_grows v A : conforms Γ H v A -> conforms Γ H' v A.
  Proof.
    intros (B & V & F). exists B. split; auto. destruct V as [| |a o E|]; auto.
    apply G in E as (o' & E & <-). auto.
  Qed.

  Lemma holds_grows {K} `{Equality K} (store : list (K * value)) k T :
    holds Γ H store k T -> holds Γ H' store k T.
  Proof. intros (v & ? & ?). exists v. auto using conforms_grows. Qed.

  Lemma frame_grows L Δ : frame_conforms Γ H L Δ -> frame_conforms Γ H' L Δ.
  Proof. intros F x T E. apply holds_grows, F, E. Qed.

  Lemma object_grows o : object_conforms Γ H o -> object_conforms Γ H' o.
  Proof.
    destruct o; [intros []; split; auto; intros; apply holds_grows; auto|].
    apply Forall_impl. auto using conforms_grows.
  Qed.

  Lemma stack_grows Δ K A R : stack_type Γ H Δ K A R -> stack_type Γ H' Δ K A R.
  Proof.
    induction 1; econstructor; eauto using frame_grows.
    eapply Forall2_weaken; [apply conforms_grows|eassumption].
  Qed.
End Growth.

(** [v] is a result of type [A] that a change from [H] to [H'] has produced, keeping conformance. *)
Definition produces Γ H v A H' : Prop := grows H H' /\ heap_conforms Γ H' /\ conforms Γ H' v A.

Lemma allocate_produces Γ H o :
  heap_conforms Γ H -> object_conforms Γ H o ->
  produces Γ H (Addr (length H)) (Ty (runtime_type o)) (H ++ [o]).
Proof.
  intros C O. pose proof (grows_app H o) as G. repeat split; auto.
  - apply Forall_impl with (object_conforms Γ H); [now apply object_grows|]. apply Forall_app. auto.
  - apply conforms_exact, type_Addr. now rewrite nth_error_app2, Nat.sub_diag.
Qed.

Lemma replace_produces Γ H a old o :
  heap_conforms Γ H -> nth_error H a = Some old -> runtime_type o = runtime_type old ->
  object_conforms Γ H o -> produces Γ H Nothing VoidT (replace a o H).
Proof.
  intros C E T O. pose proof (grows_replace _ _ _ _ E T) as G.
  repeat split; auto using conforms_exact.
  apply Forall_impl with (object_conforms Γ H); [now apply object_grows|]. now apply Forall_replace.
Qed.

Lemma make_cells_conforms Γ make A n :
  (forall H v H', heap_conforms Γ H -> make H = (v, H') -> produces Γ H v A H') ->
  forall H vs H', heap_conforms Γ H -> make_cells make n H = (vs, H') ->
  grows H H' /\ heap_conforms Γ H' /\ Forall (fun v => conforms Γ H' v A) vs.
Proof.
  intros M. induction n; simpl; intros H vs H' C E; [invert E; auto using grows_refl|].
  destruct (make H) as [v H1] eqn:E1, (make_cells make n H1) eqn:E2. invert E.
  apply M in E1 as (? & ? & ?); auto. apply IHn in E2 as (? & ? & ?); auto.
  eauto 6 using grows_trans, conforms_grows.
Qed.

Lemma make_array_produces Γ s extra sizes : forall H v H',
  heap_conforms Γ H -> make_array s sizes extra H = (v, H') ->
  produces Γ H v (Ty (VT s (length sizes + extra))) H'.
Proof.
  induction sizes as [|n sizes IH]; cbn [make_array]; intros H v H' C E.
  - injection E as <- <-. repeat split; auto using grows_refl. apply (conforms_default Γ H (VT s extra)).
  - destruct (make_cells _ _ H) as [cells H1] eqn:E1. invert E.
    apply (make_cells_conforms _ _ _ _ IH) in E1 as (G & C1 & F); auto.
    destruct (allocate_produces Γ H1 (Array _ cells) C1 F) as (? & ? & ?).
    repeat split; eauto using grows_trans.
Qed.
