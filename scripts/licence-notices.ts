// The notices that no package's own licence file gives.
import type { Licence } from '../src/engine/protocol';
import { OSM_CREDIT } from '../src/import/osm/road-tags';

/** For each licence, a package that holds its standard wording, and the words with which that starts. */
const WORDINGS: Record<string, [name: string, start: string]> = {
  'Apache-2.0': ['but-unzip', 'Apache License'],
  'BSD-3-Clause': ['protomaps-leaflet', 'Redistribution and use'],
  ISC: ['flatbush', 'Permission to use'],
  MIT: ['fontkit', 'Permission is hereby granted'],
};

/** Packages that are published without a licence file. The holder is from the repository's, or else is the author. */
const COPYRIGHTS: Record<string, string> = {
  '@protomaps/basemaps': 'Copyright 2019-2023 Protomaps LLC, Kelso Cartography',
  brotli: 'Copyright (c) Devon Govett',
  dfa: 'Copyright (c) Devon Govett',
  pmtiles: 'Copyright 2021 Protomaps LLC',
  saxes: 'Copyright (c) Contributors\nCopyright (c) Isaac Z. Schlueter and Contributors',
  'worker-f': 'Copyright (c) catamphetamine',
};

function notice(copyright: string, identifier: string, packages: Licence[]): string {
  const [model, start] = WORDINGS[identifier] ?? [];
  const text = packages.find(({ name }) => name === model)?.text;
  if (!text?.includes(start)) throw new Error(`Name a package with the wording of ${identifier} in WORDINGS.`);
  return `${copyright}\n\n${text.slice(text.indexOf(start))}`;
}

/** Fails the build for a package that is not known here, so that none ships without its terms. */
export function missingText({ name, identifier }: Licence, packages: Licence[]): string {
  if (!COPYRIGHTS[name]) throw new Error(`${name} holds no licence file. Add its holder to COPYRIGHTS.`);
  return notice(COPYRIGHTS[name], identifier, packages);
}

/** What reaches the app inside another package, or beside it. */
export function otherLicences(packages: Licence[]): Licence[] {
  const part = (name: string, identifier: string, copyright: string): Licence => {
    return { name, identifier, text: notice(copyright, identifier, packages) };
  };
  return [
    {
      name: 'Map of Gothenburg',
      identifier: 'ODbL-1.0',
      text:
        `${OSM_CREDIT}. The demo network is derived from OpenStreetMap (https://www.openstreetmap.org/copyright), and ` +
        'is available under the Open Database License: https://opendatacommons.org/licenses/odbl/1-0/',
    },
    {
      name: 'Coordinate systems',
      identifier: 'EPSG terms of use',
      text:
        'The definitions in the package proj4js-definitions are derived from the EPSG Dataset, which the International ' +
        'Association of Oil & Gas Producers owns: https://epsg.org/terms-of-use.html',
    },
    {
      name: 'Electron and Chromium',
      identifier: 'MIT and others',
      text: 'The desktop app runs on Electron. LICENSE.electron.txt and LICENSES.chromium.html are installed with it.',
    },
    part('HiGHS, compiled into highs', 'MIT', 'Copyright (c) 2026 HiGHS\nIts cuPDLP-C: Copyright (c) 2023 COPT-Public'),
    {
      name: 'SQLite, compiled into sql.js',
      identifier: 'Public domain',
      text: 'The reader of GeoPackages: https://sqlite.org/copyright.html',
    },
    part("Google's decoder, in brotli", 'Apache-2.0', 'Copyright 2013 Google Inc. All Rights Reserved.'),
    part(
      "Tilezen's schema, in @protomaps/basemaps",
      'MIT',
      'Copyright (c) 2015-2018 Mapzen\nCopyright (c) 2019 Linux Foundation',
    ),
  ];
}
