||| The basics of programming with linear values.
module Data.Linear

import public Data.Linear.Notation as Data.Linear
import public Data.Linear.Interface as Data.Linear
import public Data.Linear.Copies as Data.Linear
