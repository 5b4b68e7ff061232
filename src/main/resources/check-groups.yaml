# The columns of a register. A check of a resistance stands in the first group whose pattern fits its id.
Seismic: seismic-.*
Punching: punching-.*
Torsion: torsion.*
Chords: .*-chord|hung-load|indirect-support
Shear: .*shear.*|pbab-(concrete|limit|reinforcement)|flange-(steel|strut)|wall-diagonal-tension
Bending, axial: .*bending.*|axial-force|strip-steel|wall-(vertical|compression-zone|overturning)
