<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.ionfront.Ionfront</id>
  <name>Ionfront</name>
  <summary>See how ultraviolet light ionises the early universe</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Shape a density profile, schedule sources and drag a slider: the rate and transfer equations are solved again as
      you move. Ionfront covers slabs and spheres, spectra, a finite speed of light, helium and heating. It has guided
      lessons and a mode for presenting, and exports figures, animations and CSV.
    </p>
  </description>
  <launchable type="desktop-id">ionfront.desktop</launchable>
  <provides>
    <binary>ionfront</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
