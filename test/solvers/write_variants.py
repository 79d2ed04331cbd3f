"""Saves a .msh again in the current folder, in each way that meshio and VTK can."""
import contextlib
import io
import itertools
import sys

import meshio
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter

mesh = meshio.read(sys.argv[1], "gmsh")

# meshio warns that text is slow.
with contextlib.redirect_stderr(io.StringIO()):
    for version, binary in itertools.product(["2.2", "4.1"], [False, True]):
        meshio.gmsh.write(f"meshio-{version}-{binary}.msh", mesh, version, binary)
    mesh.cell_sets = {}
    meshio.vtu.write("meshio-text.vtu", mesh, binary=False)
    for compression, header in itertools.product([None, "zlib", "lzma"], ["UInt32", "UInt64"]):
        meshio.vtu.write(f"meshio-{compression}-{header}.vtu", mesh, compression=compression, header_type=header)

reader = vtkXMLUnstructuredGridReader()
reader.SetFileName("meshio-zlib-UInt32.vtu")
reader.Update()

modes = ["Ascii", "Binary", "Appended", "Raw"]
layouts = [("UInt32", "LittleEndian"), ("UInt64", "BigEndian")]
for mode, compressor, (header, order) in itertools.product(modes, ["None", "ZLib", "LZ4", "LZMA"], layouts):
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputData(reader.GetOutput())
    writer.SetFileName(f"vtk-{mode}-{compressor}-{header}.vtu")
    writer.SetEncodeAppendedData(mode != "Raw")
    getattr(writer, f"SetDataModeTo{mode.replace('Raw', 'Appended')}")()
    getattr(writer, f"SetCompressorTypeTo{compressor}")()
    getattr(writer, f"SetHeaderTypeTo{header}")()
    getattr(writer, f"SetByteOrderTo{order}")()
    writer.Write()
