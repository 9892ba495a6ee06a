(** Elaboration preserves types: what it makes is typed by JavaA's own judgement. *)
From Jref Require Export Induction MemberFacts Typing.

Lemma named_some T s : named T = Some s -> T = VT s 0.
Proof. destruct T as [[] []]; simpl; congruence. Qed.

Section Phrases.
  Context (Γ : env) (Δ : variables).

  Lemma elab_typed :
    (forall v T v', elab_var Γ Δ v T v' -> var_type Γ Δ v' T) /\
    (forall e A e', elab_exp Γ Δ e A e' -> exp_type Γ Δ e' A) /\
    (forall es Ts es', elab_operands Γ Δ es Ts es' ->
       length es = length es' /\ Forall2 (fun e' T => exp_type Γ Δ e' (Ty T)) es' Ts).
  Proof.
    apply elab_induction; try (intros; unpack; simpl; now (try constructor; auto)).
    - intros e R e' s f D T _ E ->%named_some (C & -> & [Inh F]%nearest_inherits).
      constructor; auto. econstructor; eauto using inherits_widens.
    - intros e R e' s m args Ts args' h _ E _ [_ Args] ->%named_some _ (M & <- & W) _.
      apply type_CallA with s; auto. revert W. generalize (param_types h).
      induction Args; intros; unpack; eauto using type_widened.
    - intros s dims Ts dims' extra [K] _ [L Dims] N Ints. rewrite L. constructor; auto.
      + destruct dims, dims'; easy.
      + clear L. induction Dims as [|? T]; constructor; [rewrite <- (Ints T)|]; auto with datatypes.
  Qed.

  Lemma elab_exp_typed e A e' : elab_exp Γ Δ e A e' -> exp_type Γ Δ e' A.
  Proof. apply elab_typed. Qed.

  Lemma elab_stmt_typed s : forall s', elab_stmt Γ Δ s s' -> stmt_typed Γ Δ s'.
  Proof.
    induction s as [ss IH| | |] using stmt_induction; intros s' E; invert E.
    - constructor. match goal with F : Forall2 _ _ _ |- _ => induction F end; invert IH; auto.
    - match goal with C : elab_condition _ _ _ _ |- _ => invert C end.
      eauto using type_IfA, elab_exp_typed.
    - match goal with V : elab_var _ _ _ _ _ |- _ =>
        econstructor; [destruct V; congruence|eapply elab_typed, V|] end.
      eauto using type_widened, elab_exp_typed.
    - eauto using type_ExprA, elab_exp_typed.
  Qed.
End Phrases.

Lemma elab_method_typed Γ m m' : elab_method Γ m m' -> method_typed Γ m'.
Proof.
  intros [C source ss' e' _ Body Return _]. split; simpl.
  - induction Body; eauto using elab_stmt_typed.
  - destruct Return. eauto using elab_exp_typed.
Qed.

Lemma own_methods_of p C h :
  wf_env (env_of p) ->
  In h (own_methods (env_of p) (Class C)) <-> exists m, In (C, m) (methods_of p) /\ heading m = h.
Proof.
  intros [[N _]%NoDup_app_parts _]. unfold class_names in N. simpl in N. rewrite map_map in N.
  apply NoDup_cons_iff in N as [NotObject N]. unfold methods_of. setoid_rewrite in_flat_map.
  simpl. unfold find_class. simpl classes.
  rewrite (lookup_map (fun d => ClassDecl (super d) (implements d) (fields d) (map heading (methods d)))).
  split.
  - destruct (equal C Object), (lookup C (classes p)) as [d|] eqn:E; try easy.
    intros (m & <- & M)%in_map_iff. apply lookup_In in E. exists m. split; auto.
    exists (C, d). auto using in_map.
  - intros (m & ([D d] & E & (k & [= <- <-] & M)%in_map_iff) & <-).
    destruct (equal D Object) as [->|]; [now apply (in_map fst) in E|].
    rewrite (In_lookup _ _ _ N E). now apply in_map.
Qed.

Theorem elab_prog_typed p P : elab_prog p P -> prog_typed P.
Proof.
  intros [ms WF F]. split; cbn [envA methodsA]; auto.
  - intros m' (m & _ & E)%(Forall2_In_right _ _ _ _ F). eapply elab_method_typed, E.
  - intros C h. rewrite own_methods_of by easy. split.
    + intros (m & (m' & ? & E)%(Forall2_In_left _ _ _ _ F) & <-). exists m'. now invert E.
    + intros (m' & (m & ? & E)%(Forall2_In_right _ _ _ _ F) & <- & <-). destruct E. eauto.
Qed.
