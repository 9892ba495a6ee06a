(* JavaA and outcomes as S-expressions, in the form that tests/suite/coq/ also gives the Rust's. *)

open Model
open Sexp

let form (tag : string) (items : t list) : t = List (Atom tag :: items)
let list (item : 'a -> t) (items : 'a list) : t = List (List.map item items)
let atom (text : string) : t = Atom text

let int_of_nat (n : nat) : int =
  let rec count total = function O -> total | S n -> count (total + 1) n in
  count 0 n

let nat (n : nat) : t = Atom (string_of_int (int_of_nat n))

let z (number : z) : t =
  let rec magnitude = function
    | XH -> 1L
    | XO rest -> Int64.shift_left (magnitude rest) 1
    | XI rest -> Int64.succ (Int64.shift_left (magnitude rest) 1)
  in
  Atom (Int64.to_string (match number with Z0 -> 0L | Zpos n -> magnitude n | Zneg n -> Int64.neg (magnitude n)))

let simp_type : simpType -> t = function
  | PrimT BoolT -> Atom "boolean"
  | PrimT CharT -> Atom "char"
  | PrimT IntT -> Atom "int"
  | PrimT ByteT -> Atom "byte"
  | PrimT ShortT -> Atom "short"
  | PrimT LongT -> Atom "long"
  | PrimT FloatT -> Atom "float"
  | PrimT DoubleT -> Atom "double"
  | Class name -> form "Class" [ Atom name ]
  | Interface name -> form "Interface" [ Atom name ]

let var_type (VT (simple, dims) : varType) : t = form "VT" [ simp_type simple; nat dims ]
let variable ((name, ty) : string * varType) : t = List [ Atom name; var_type ty ]

(* The order of an object's fields means nothing. *)
let slots (content : 'a -> t) (items : ((string * string) * 'a) list) : t =
  List.sort (fun (a, _) (b, _) -> Stdlib.compare a b) items
  |> List.fold_left (fun shown ((owner, name), x) -> List [ Atom owner; Atom name; content x ] :: shown) []
  |> fun shown -> List (List.rev shown)

let prim : prim -> t = function
  | Bool truth -> form "boolean" [ Atom (string_of_bool truth) ]
  | Char n -> form "char" [ z n ]
  | Byte n -> form "byte" [ z n ]
  | Short n -> form "short" [ z n ]
  | Int n -> form "int" [ z n ]
  | Long n -> form "long" [ z n ]
  | Float bits -> form "float" [ z bits ]
  | Double bits -> form "double" [ z bits ]

let rec var : cvar -> t = function
  | IdA x -> form "IdA" [ Atom x ]
  | FieldA (e, owner, f) -> form "FieldA" [ exp e; Atom owner; Atom f ]
  | AccessA (e, i) -> form "AccessA" [ exp e; exp i ]

and exp : cexp -> t = function
  | PrimA p -> form "PrimA" [ prim p ]
  | VarA v -> form "VarA" [ var v ]
  | CallA (e, params, m, args) -> form "CallA" [ exp e; list var_type params; Atom m; list exp args ]
  | NewClassA (name, layout) -> form "NewClassA" [ Atom name; slots var_type layout ]
  | NewArrayA (simple, dims, extra) -> form "NewArrayA" [ simp_type simple; list exp dims; nat extra ]
  | VoidA -> Atom "VoidA"

let rec stmt : cstmt -> t = function
  | BlockA body -> form "BlockA" [ list stmt body ]
  | IfA (e, yes, no) -> form "IfA" [ exp e; stmt yes; stmt no ]
  | AssignA (v, e) -> form "AssignA" [ var v; exp e ]
  | ExprA e -> form "ExprA" [ exp e ]

let header (h : header) : t =
  List [ Atom h.name; list var_type (param_types h); (match h.result with VoidT -> Atom "void" | Ty ty -> var_type ty) ]

(* One item for each class, interface, and method of either. *)
let prog (p : cprog) : t list =
  let class_item (name, d) = form "class" [ Atom name; Atom d.super; list atom d.implements; list variable d.fields ] in
  let interface_items (name, d) =
    form "interface" [ Atom name; list atom d.extends ]
    :: List.map (fun h -> form "abstract" [ Atom name; header h ]) d.headers
  in
  let method_item m =
    let variables = scope m.owner m.headingA m.localsA in
    form "method" [ Atom m.owner; header m.headingA; list variable variables; list stmt m.bodyA; exp m.returnedA ]
  in
  List.map class_item p.envA.classes @ List.concat_map interface_items p.envA.interfaces @ List.map method_item p.methodsA

(* The roots, then the objects that they reach, numbered breadth first so that addresses do not matter. *)
let reachable (roots : value list) (heap : heap) : t list =
  let objects = Array.of_list heap and numbers = Hashtbl.create 16 and pending = Queue.create () in
  let value = function
    | Val p -> prim p
    | Null -> Atom "null"
    | Nothing -> Atom "void"
    | Addr address ->
        let address = int_of_nat address in
        if not (Hashtbl.mem numbers address) then (
          Hashtbl.add numbers address (Hashtbl.length numbers);
          Queue.add address pending);
        Atom ("#" ^ string_of_int (Hashtbl.find numbers address))
  in
  let values items = List (List.rev (List.fold_left (fun shown v -> value v :: shown) [] items)) in
  let rec visit shown =
    match Queue.take_opt pending with
    | None -> List.rev shown
    | Some address ->
        let o = objects.(address) in
        let content = match o with Instance (_, fields) -> slots value fields | Array (_, cells) -> values cells in
        visit (List [ var_type (runtime_type o); content ] :: shown)
  in
  visit [ values roots ]

let exception_name : exception0 -> string = function
  | NullPointerException -> "NullPointerException"
  | ArrayIndexOutOfBoundsException -> "ArrayIndexOutOfBoundsException"
  | NegativeArraySizeException -> "NegativeArraySizeException"
  | ArrayStoreException -> "ArrayStoreException"
  | StackOverflowError -> "StackOverflowError"
  | OutOfMemoryError -> "OutOfMemoryError"

(* The receiver of [main] is the first object made. It is a root, so that a run without a result shows its effects. *)
let outcome : outcome -> t = function
  | Returned (v, heap) -> form "returned" (reachable [ v; Addr O ] heap)
  | Threw (x, heap) -> form "threw" (Atom (exception_name x) :: reachable [ Addr O ] heap)
  | OutOfFuel _ -> Atom "out-of-fuel"
  | Stuck _ -> Atom "stuck"
