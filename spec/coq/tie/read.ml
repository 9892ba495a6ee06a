(* JavaS from S-expressions, as tests/suite/coq/source.rs writes them. *)

open Model
open Sexp

let atom : t -> string = function Atom text -> text | other -> unexpected "a name" other

let list (item : t -> 'a) : t -> 'a list = function
  | List items -> List.map item items
  | other -> unexpected "a list" other

let nat (number : t) : nat =
  let rec count n made = if n <= 0 then made else count (n - 1) (S made) in
  count (int_of_string (atom number)) O

let z (number : t) : z =
  (* The bits are read as unsigned, so the least long is its own magnitude. *)
  let rec positive n =
    if n = 1L then XH
    else
      let rest = positive (Int64.shift_right_logical n 1) in
      if Int64.logand n 1L = 0L then XO rest else XI rest
  in
  match Int64.of_string (atom number) with
  | 0L -> Z0
  | n when n > 0L -> Zpos (positive n)
  | n -> Zneg (positive (Int64.neg n))

let simp_type : t -> simpType = function
  | Atom "boolean" -> PrimT BoolT
  | Atom "char" -> PrimT CharT
  | Atom "int" -> PrimT IntT
  | Atom "byte" -> PrimT ByteT
  | Atom "short" -> PrimT ShortT
  | Atom "long" -> PrimT LongT
  | Atom "float" -> PrimT FloatT
  | Atom "double" -> PrimT DoubleT
  | List [ Atom "Class"; Atom name ] -> Class name
  | List [ Atom "Interface"; Atom name ] -> Interface name
  | other -> unexpected "a simple type" other

let var_type : t -> varType = function
  | List [ Atom "VT"; simple; dims ] -> VT (simp_type simple, nat dims)
  | other -> unexpected "a type" other

let variable : t -> string * varType = function
  | List [ Atom name; ty ] -> (name, var_type ty)
  | other -> unexpected "a name and its type" other

let prim : t -> prim = function
  | List [ Atom "boolean"; Atom truth ] -> Bool (bool_of_string truth)
  | List [ Atom "char"; n ] -> Char (z n)
  | List [ Atom "byte"; n ] -> Byte (z n)
  | List [ Atom "short"; n ] -> Short (z n)
  | List [ Atom "int"; n ] -> Int (z n)
  | List [ Atom "long"; n ] -> Long (z n)
  | List [ Atom "float"; bits ] -> Float (z bits)
  | List [ Atom "double"; bits ] -> Double (z bits)
  | other -> unexpected "a primitive value" other

let rec var : t -> var = function
  | List [ Atom "Id"; Atom x ] -> Id x
  | List [ Atom "Field"; e; Atom f ] -> Field (exp e, f)
  | List [ Atom "Access"; e; i ] -> Access (exp e, exp i)
  | other -> unexpected "a variable" other

and exp : t -> exp = function
  | List [ Atom "Prim"; p ] -> Prim (prim p)
  | List [ Atom "Var"; v ] -> Var (var v)
  | List [ Atom "Call"; e; Atom m; args ] -> Call (exp e, m, list exp args)
  | List [ Atom "NewClass"; Atom name ] -> NewClass name
  | List [ Atom "NewArray"; simple; dims; extra ] -> NewArray (simp_type simple, list exp dims, nat extra)
  | Atom "Void" -> Void
  | List [ Atom "Paren"; e ] -> Paren (exp e)
  | other -> unexpected "an expression" other

let rec stmt : t -> stmt = function
  | List [ Atom "Block"; body ] -> Block (list stmt body)
  | List [ Atom "If"; e; yes; no ] -> If (exp e, stmt yes, stmt no)
  | List [ Atom "Assign"; v; e ] -> Assign (var v, exp e)
  | List [ Atom "Expr"; e ] -> Expr (exp e)
  | other -> unexpected "a statement" other

let header : t -> header = function
  | List [ Atom name; params; result ] ->
      let result = if result = Atom "void" then VoidT else Ty (var_type result) in
      { name; params = list variable params; result }
  | other -> unexpected "a header" other

let whole_method : t -> method0 = function
  | List [ heading; locals; body; List (([] | [ _ ]) as returned) ] ->
      {
        heading = header heading;
        locals = list variable locals;
        body = list stmt body;
        returned = Option.map exp (List.nth_opt returned 0);
      }
  | other -> unexpected "a method" other

let class_decl : t -> string * method0 classDecl = function
  | List [ Atom name; Atom super; implements; fields; methods ] ->
      ( name,
        {
          super;
          implements = list atom implements;
          fields = list variable fields;
          methods = list whole_method methods;
        } )
  | other -> unexpected "a class" other

let interface_decl : t -> string * interfaceDecl = function
  | List [ Atom name; extends; headers ] -> (name, { extends = list atom extends; headers = list header headers })
  | other -> unexpected "an interface" other

let prog : t -> prog = function
  | List [ classes; interfaces ] -> { classes = list class_decl classes; interfaces = list interface_decl interfaces }
  | other -> unexpected "a program" other
