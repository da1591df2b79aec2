# The marks by which a storeroom says that an item is no longer to be used or ordered.
format: 1

# These count wherever they stand in a row.
retired_anywhere: dnu, donotuse, do not reorder, do not re order, do not order

# These count only as a whole cell or clause, or at the start of a cell. `do not use` may go on
# with `on the kiln`, so that one must stand alone.
retired_at_start:
  obsolete, inactive, deleted, discontinued, superseded, retired, marked for deletion, zzz,
  gesperrt, gelöscht, inaktiv, obsoleto, inactivo, inativo, descontinuado, bloqueado, obsolète,
  inactif, wycofany, nieaktywny, снят с производства, iptal, 停用, 作废
retired_alone:
  do not use, dont use, don t use, not in use, no longer used, nicht verwenden, no usar, não usar,
  ne pas utiliser, non usare, nie używać, не использовать, kullanmayın
