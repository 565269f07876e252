<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.episiam.EpiSiam</id>
  <name>EpiSiam</name>
  <summary>Draw, fit and plan with epidemic models</summary>
  <summary xml:lang="th">วาด ประมาณค่า และวางแผนด้วยแบบจำลองโรคระบาด</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>A workbench for compartmental epidemic models, in Thai and English. It derives R₀ and the equilibria of any model, fits it to data, forecasts, and plans policy.</p>
  </description>
  <launchable type="desktop-id">org.episiam.EpiSiam.desktop</launchable>
  <content_rating type="oars-1.1"/>
</component>
