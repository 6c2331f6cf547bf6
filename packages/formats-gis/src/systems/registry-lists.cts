// CommonJS, because `require` is the one way to load JSON that every version of Node and every bundler takes.
/* eslint-disable @typescript-eslint/no-require-imports */
import geographic = require('@esri/proj-codes/pe_list_geogcs.json');
import projected = require('@esri/proj-codes/pe_list_projcs.json');
import vertical = require('@esri/proj-codes/pe_list_vertcs.json');

export = {
  geographic: geographic.GeographicCoordinateSystems,
  projected: projected.ProjectedCoordinateSystems,
  vertical: vertical.VerticalCoordinateSystems,
};
