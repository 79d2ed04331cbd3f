"""Laplace's equation on a ring, held at 0 on boundary 1 and at 1 on boundary 2."""
import json
import logging
import sys

import gmsh
import ufl
from dolfinx import fem
from dolfinx.io import gmshio
from mpi4py import MPI

logging.disable(logging.INFO)  # The form compiler prints each call of gcc.
world = MPI.COMM_WORLD
gmsh.initialize()
if world.rank == 0:
    gmsh.merge(sys.argv[1])
mesh, regions, boundaries = gmshio.model_to_mesh(gmsh.model, world, 0, gdim=2)

V = fem.FunctionSpace(mesh, ("Lagrange", 2))
u, v = ufl.TrialFunction(V), ufl.TestFunction(V)
held = [
    fem.dirichletbc(value, fem.locate_dofs_topological(V, 1, boundaries.find(label)), V)
    for label, value in [(1, 0.0), (2, 1.0)]
]
stiffness = ufl.dot(ufl.grad(u), ufl.grad(v)) * ufl.dx
load = fem.Constant(mesh, 0.0) * v * ufl.dx
solution = fem.petsc.LinearProblem(stiffness, load, held, petsc_options={"ksp_type": "preonly", "pc_type": "lu"}).solve()

x = ufl.SpatialCoordinate(mesh)
exact = ufl.ln(ufl.dot(x, x)) / ufl.ln(4)
dx = ufl.Measure("dx", mesh, subdomain_data=regions, metadata={"quadrature_degree": 4})
error, area = (world.allreduce(fem.assemble_scalar(fem.form(f))) for f in [(solution - exact) ** 2 * dx, 1 * dx(5)])
cells = world.gather(mesh.topology.index_map(2).size_local)
if world.rank == 0:
    print(json.dumps({"error": error**0.5, "area": area, "cells": cells}))
