||| The linear arrow, and the interfaces for dropping and copying linear values, in one import.
module Data.Linear

import public Data.Linear.Notation as Data.Linear
import public Data.Linear.Interface as Data.Linear
import public Data.Linear.Copies as Data.Linear
