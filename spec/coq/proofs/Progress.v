(** Progress: a typed configuration is final or takes a step. *)
From Jref Require Export Preservation RunFacts.

Section Progress.
  Context (P : cprog) (PT : prog_typed P).
  Notation Γ := (envA P).

  Lemma body_exists C h :
    has_method Γ (Class C) h ->
    exists D k m, nearest Γ (method_signed Γ (signature h)) C D k /\ find_body P D (signature h) = Some m.
  Proof.
    intros (D & k & N)%implemented; [|apply PT]. exists D, k.
    destruct (nearest_inherits _ _ _ _ _ N) as [_ [M S]%method_signed_some].
    apply PT in M as (m & M & <- & <-).
    assert (exists m', find_body P (owner m) (signature h) = Some m') as [m' ?]; eauto.
    apply find_exists with m; auto. apply same_iff. now rewrite S.
  Qed.

  Lemma cell_exists i cells : in_bounds i cells -> exists v, nth_error cells (Z.to_nat i) = Some v.
  Proof.
    unfold in_bounds. intros. destruct (nth_error _ _) eqn:E; eauto. apply nth_error_None in E. lia.
  Qed.

  Ltac null := subst; eexists; apply rule_step_raise; constructor.

  Lemma operation_steps Δ op vs As A K L H :
    heap_conforms Γ H -> frame_conforms Γ H L Δ ->
    operation_type Γ Δ op As A -> Forall2 (conforms Γ H) vs As ->
    exists c, step P ⟨Apply op vs [], K, L, H⟩ c.
  Proof.
    intros HC FC OT VS.
    destruct OT as [|x T E|D f T F|T|x T E|D f T F|T|s h M| |s n extra| | | |]; unpack;
      try match goal with C : conforms _ _ _ (Ty int) |- _ => apply conforms_int in C as [i ->] end.
    - eauto using rule_step_literal.
    - destruct (FC _ _ E) as (v & ? & _). eauto using rule_step_local.
    - edestruct conforms_field_owner as [|(a & C & slots & -> & E & Inh)]; eauto; [null|].
      destruct (proj2 (object_at _ _ _ _ HC E) _ _ _ Inh F) as (v & ? & _). eauto using rule_step_field.
    - edestruct conforms_array as [|(a & U & cells & -> & E & _)]; eauto; [null|].
      destruct (in_bounds_spec i cells) as [B|]; [|eauto using rule_step_raise, fails].
      destruct (cell_exists _ _ B). eauto using rule_step_element.
    - destruct (FC _ _ E) as (v & ? & _). eauto using rule_step_assign_local.
    - edestruct conforms_field_owner as [|(a & C & slots & -> & E & Inh)]; eauto; [null|].
      destruct (proj2 (object_at _ _ _ _ HC E) _ _ _ Inh F) as (v & ? & _). eauto using rule_step_assign_field.
    - edestruct conforms_array as [|(a & U & cells & -> & E & _)]; eauto; [null|].
      destruct (in_bounds_spec i cells) as [B|]; [|eauto using rule_step_raise, fails].
      match goal with |- context [[_; _; ?v]] => destruct (storable_spec Γ H v U) end;
        eauto using rule_step_assign_element, rule_step_raise, fails.
    - edestruct conforms_receiver as [|(a & C & slots & -> & E & MC)]; eauto; [null|].
      destruct (body_exists _ _ MC) as (D & k & m & N & B). eexists. eapply rule_step_call; eauto.
      erewrite Forall2_same_length by eassumption. apply map_length.
    - eauto using rule_step_new.
    - apply conforms_ints in VS as [sizes ->]. destruct (make_array s sizes extra H) eqn:E.
      destruct (sizes_spec sizes); eauto using rule_step_new_array, rule_step_raise, fails.
    - eauto using block_done.
    - edestruct conforms_boolean as [[] ->]; eauto using rule_step_if_true, rule_step_if_false.
    - eauto using rule_step_discard.
    - match goal with C : conforms _ _ _ VoidT |- _ => apply conforms_void in C as -> end.
      eauto using body_done.
  Qed.

  Theorem typed_progresses c R : config_type Γ c R -> final c \/ exists c', step P c c'.
  Proof.
    intros [[op vs [|p ps]|v|x] K L H Δ A R' HC FC FT _].
    - apply ready_type in FT as (As & ? & ?). eauto using operation_steps.
    - eauto using operand_start.
    - destruct K as [|[]]; eauto using rule_step_finish, operand_done, rule_step_return.
    - destruct K as [|[]]; eauto using rule_step_uncaught, operand_thrown, rule_step_propagate.
  Qed.
End Progress.
