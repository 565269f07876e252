<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="th_TH" sourcelanguage="en">
<context>
    <name>EpiSiam</name>
    <message>
        <source>day %1</source>
        <translation>วันที่ %1</translation>
    </message>
    <message>
        <source>week %1</source>
        <translation>สัปดาห์ที่ %1</translation>
    </message>
    <message>
        <source>month %1</source>
        <translation>เดือนที่ %1</translation>
    </message>
    <message>
        <source>year %1</source>
        <translation>ปีที่ %1</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 วัน</translation>
    </message>
    <message>
        <source>1 week</source>
        <translation>1 สัปดาห์</translation>
    </message>
    <message>
        <source>1 month</source>
        <translation>1 เดือน</translation>
    </message>
    <message>
        <source>1 year</source>
        <translation>1 ปี</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 วัน</translation>
    </message>
    <message>
        <source>%1 weeks</source>
        <translation>%1 สัปดาห์</translation>
    </message>
    <message>
        <source>%1 months</source>
        <translation>%1 เดือน</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 ปี</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>วัน</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>สัปดาห์</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>เดือน</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>ปี</translation>
    </message>
    <message>
        <source>As reported</source>
        <translation>ตามรายงาน</translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>รายสัปดาห์</translation>
    </message>
    <message>
        <source>7-day mean</source>
        <translation>เฉลี่ย 7 วัน</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>หน่วย</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>ค่าเริ่มต้น</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>ความหมาย</translation>
    </message>
    <message>
        <source>SSE %1, RMSD %2, R² %3 over %4 points</source>
        <translation>SSE %1, RMSD %2, R² %3 จากข้อมูล %4 จุด</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>ผลลัพธ์</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>คำเตือน</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>บรรทัด %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>คอลัมน์ %1</translation>
    </message>
    <message>
        <source>%1 per day</source>
        <translation>%1 ต่อวัน</translation>
    </message>
    <message>
        <source>%1 per week</source>
        <translation>%1 ต่อสัปดาห์</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 ใน %2</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>ข้อมูล: %1</translation>
    </message>
    <message>
        <source>Shorter or longer interval</source>
        <translation>ช่วงนับสั้นหรือยาวกว่าปกติ</translation>
    </message>
    <message>
        <source>Derive R₀, the equilibria and their stability.</source>
        <translation>หาค่า R₀ จุดสมดุล และเสถียรภาพ</translation>
    </message>
    <message>
        <source>The language of messages and tables.</source>
        <translation>ภาษาของข้อความและตาราง</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>แสดงวิธีใช้นี้</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>วิธีใช้: %1</translation>
    </message>
    <message>
        <source>MODEL is a file, or a name that “episiam-cli library” lists.</source>
        <translation>MODEL คือไฟล์ หรือชื่อที่แสดงใน “episiam-cli library”</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>คำเตือน: %1</translation>
    </message>
    <message>
        <source>The last date or time of the data to use.</source>
        <translation>วันที่หรือเวลาสุดท้ายของข้อมูลที่ใช้</translation>
    </message>
    <message>
        <source>The parameters and initial values to fit.</source>
        <translation>พารามิเตอร์และค่าเริ่มต้นที่จะประมาณ</translation>
    </message>
    <message>
        <source>How to search. The first is the default.</source>
        <translation>วิธีค้นหา วิธีแรกเป็นค่าปริยาย</translation>
    </message>
    <message>
        <source>Fit parameters and initial values to data.</source>
        <translation>ประมาณค่าพารามิเตอร์และค่าเริ่มต้นจากข้อมูล</translation>
    </message>
    <message>
        <source>Set a parameter or an initial value. May be repeated.</source>
        <translation>กำหนดพารามิเตอร์หรือค่าเริ่มต้น ระบุซ้ำได้</translation>
    </message>
    <message>
        <source>The Caputo order, above 0 and at most 1.</source>
        <translation>อันดับแบบคาปูโต มากกว่า 0 และไม่เกิน 1</translation>
    </message>
    <message>
        <source>The method. By default it changes when the model is stiff.</source>
        <translation>วิธีแก้สมการ โดยปริยายจะเปลี่ยนวิธีเองเมื่อระบบเป็นแบบสติฟฟ์</translation>
    </message>
    <message>
        <source>The relative tolerance (1e-8).</source>
        <translation>ความคลาดเคลื่อนสัมพัทธ์ที่ยอมรับ (1e-8)</translation>
    </message>
    <message>
        <source>The absolute tolerance (scaled to the initial values).</source>
        <translation>ความคลาดเคลื่อนสัมบูรณ์ที่ยอมรับ (ปรับตามค่าเริ่มต้น)</translation>
    </message>
    <message>
        <source>A table, or “thailand” for the built-in series.</source>
        <translation>ไฟล์ตาราง หรือ “thailand” สำหรับข้อมูลในโปรแกรม</translation>
    </message>
    <message>
        <source>Compare a compartment or observable with a series. May be repeated.</source>
        <translation>เทียบกลุ่มประชากรหรือค่าสังเกตกับอนุกรมข้อมูล ระบุซ้ำได้</translation>
    </message>
    <message>
        <source>Sum the data by week, Sunday to Saturday, or take its 7-day mean.</source>
        <translation>รวมข้อมูลรายสัปดาห์ (อาทิตย์ถึงเสาร์) หรือเฉลี่ย 7 วัน</translation>
    </message>
    <message>
        <source>Use the data of a named wave.</source>
        <translation>ใช้ข้อมูลของระลอกที่ระบุชื่อ</translation>
    </message>
    <message>
        <source>The first date or time of the data to use.</source>
        <translation>วันที่หรือเวลาแรกของข้อมูลที่ใช้</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>แสดงผลเป็น JSON</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>ข้อผิดพลาด: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>หมายเหตุ: %1</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>แบบจำลอง</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>ชื่อเรื่อง</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>อนุกรม</translation>
    </message>
    <message>
        <source>From</source>
        <translation>ตั้งแต่</translation>
    </message>
    <message>
        <source>To</source>
        <translation>ถึง</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>ช่วง</translation>
    </message>
    <message>
        <source>List the built-in models and Thai series, or print one model.</source>
        <translation>แสดงรายการแบบจำลองและข้อมูลไทยในโปรแกรม หรือพิมพ์แบบจำลองที่ระบุ</translation>
    </message>
    <message>
        <source>Every command takes --help, and --lang th or en.</source>
        <translation>ทุกคำสั่งรับ --help และ --lang th หรือ en</translation>
    </message>
    <message>
        <source>The .png, .svg or .pdf file to write.</source>
        <translation>ไฟล์ .png, .svg หรือ .pdf ที่จะเขียน</translation>
    </message>
    <message>
        <source>The last time or date (the model&apos;s own end).</source>
        <translation>เวลาหรือวันที่สุดท้าย (ปริยายคือจุดสิ้นสุดของแบบจำลอง)</translation>
    </message>
    <message>
        <source>The compartments and observables to draw.</source>
        <translation>กลุ่มประชากรและค่าสังเกตที่จะวาด</translation>
    </message>
    <message>
        <source>Use a logarithmic scale.</source>
        <translation>ใช้มาตราส่วนลอการิทึม</translation>
    </message>
    <message>
        <source>The width in millimetres (170).</source>
        <translation>ความกว้างเป็นมิลลิเมตร (170)</translation>
    </message>
    <message>
        <source>The height in millimetres (105).</source>
        <translation>ความสูงเป็นมิลลิเมตร (105)</translation>
    </message>
    <message>
        <source>The resolution of a PNG (300).</source>
        <translation>ความละเอียดของ PNG (300)</translation>
    </message>
    <message>
        <source>Tell lines apart by dashes, not colours.</source>
        <translation>แยกเส้นด้วยลายเส้นประแทนสี</translation>
    </message>
    <message>
        <source>Draw a model&apos;s curves, with data if you give any.</source>
        <translation>วาดกราฟของแบบจำลอง พร้อมข้อมูลหากระบุ</translation>
    </message>
    <message>
        <source>The time between rows (1). A count covers the step that ends at its row.</source>
        <translation>ระยะเวลาระหว่างแถว (1) ยอดนับครอบคลุมช่วงที่สิ้นสุด ณ แถวนั้น</translation>
    </message>
    <message>
        <source>Add a column of dates.</source>
        <translation>เพิ่มคอลัมน์วันที่</translation>
    </message>
    <message>
        <source>Solve a model, and print its compartments and observables as CSV.</source>
        <translation>แก้สมการของแบบจำลอง แล้วพิมพ์กลุ่มประชากรและค่าสังเกตเป็น CSV</translation>
    </message>
    <message>
        <source>Eigenvalue</source>
        <translation>ค่าลักษณะเฉพาะ</translation>
    </message>
    <message>
        <source>Coefficient aₖ</source>
        <translation>สัมประสิทธิ์ aₖ</translation>
    </message>
    <message>
        <source>Hurwitz determinant Δₖ</source>
        <translation>ดีเทอร์มิแนนต์เฮอร์วิตซ์ Δₖ</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>เสถียร</translation>
    </message>
    <message>
        <source>neutrally stable</source>
        <translation>เสถียรแบบเป็นกลาง</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>ไม่เสถียร</translation>
    </message>
    <message>
        <source>stability unknown</source>
        <translation>ไม่ทราบเสถียรภาพ</translation>
    </message>
    <message>
        <source>Endemic</source>
        <translation>สภาวะแพร่ระบาด</translation>
    </message>
    <message>
        <source>Disease-free</source>
        <translation>สภาวะไร้โรค</translation>
    </message>
    <message>
        <source>Herd-immunity threshold: %1.</source>
        <translation>เกณฑ์ภูมิคุ้มกันหมู่: %1</translation>
    </message>
    <message>
        <source>Growth rate: %1. A small outbreak doubles in %2.</source>
        <translation>อัตราการเติบโต: %1 การระบาดขนาดเล็กเพิ่มเป็นสองเท่าใน %2</translation>
    </message>
    <message>
        <source>Growth rate: %1. A small outbreak halves in %2.</source>
        <translation>อัตราการเติบโต: %1 การระบาดขนาดเล็กลดลงครึ่งหนึ่งใน %2</translation>
    </message>
    <message>
        <source>In the formula, a compartment stands for its disease-free value.</source>
        <translation>ชื่อกลุ่มประชากรในสูตรหมายถึงค่าของกลุ่มนั้นในสภาวะไร้โรค</translation>
    </message>
    <message>
        <source>No formula for R₀ was found: FV⁻¹ has too high a rank, or the model is too large.</source>
        <translation>ไม่พบสูตรของ R₀: FV⁻¹ มีค่าลำดับชั้นสูงเกินไป หรือแบบจำลองใหญ่เกินไป</translation>
    </message>
    <message>
        <source>Compartment</source>
        <translation>กลุ่มประชากร</translation>
    </message>
    <message>
        <source>Disease-free state</source>
        <translation>สถานะในสภาวะไร้โรค</translation>
    </message>
    <message>
        <source>F: new infections</source>
        <translation>F: การติดเชื้อใหม่</translation>
    </message>
    <message>
        <source>V: other movements</source>
        <translation>V: การเคลื่อนย้ายอื่น</translation>
    </message>
    <message>
        <source>FV⁻¹: the next generation</source>
        <translation>FV⁻¹: เมทริกซ์รุ่นถัดไป</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>พารามิเตอร์</translation>
    </message>
    <message>
        <source>Elasticity</source>
        <translation>ความยืดหยุ่น</translation>
    </message>
    <message>
        <source>Elasticities of R₀</source>
        <translation>ความยืดหยุ่นของ R₀</translation>
    </message>
    <message>
        <source>% change in R₀ for a 1% rise</source>
        <translation>ร้อยละที่ R₀ เปลี่ยนเมื่อค่าเพิ่ม 1%</translation>
    </message>
    <message>
        <source>No equilibrium was found.</source>
        <translation>ไม่พบจุดสมดุล</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>จุดสมดุล</translation>
    </message>
    <message>
        <source>Stability of %1</source>
        <translation>เสถียรภาพของจุดสมดุล %1</translation>
    </message>
    <message>
        <source>The characteristic polynomial is λⁿ + a₁λⁿ⁻¹ + … + aₙ. By Routh and Hurwitz, an equilibrium is stable when every Δₖ is positive.</source>
        <translation>พหุนามลักษณะเฉพาะคือ λⁿ + a₁λⁿ⁻¹ + … + aₙ ตามเกณฑ์เราท์–เฮอร์วิตซ์ จุดสมดุลเสถียรเมื่อ Δₖ ทุกตัวเป็นบวก</translation>
    </message>
    <message>
        <source>At a fractional order η, an equilibrium is stable when every eigenvalue has |arg λ| &gt; ηπ/2. Positive Δₖ are enough for that, but not needed.</source>
        <translation>ที่อันดับเศษส่วน η จุดสมดุลเสถียรเมื่อค่าลักษณะเฉพาะทุกค่ามี |arg λ| &gt; ηπ/2 การที่ Δₖ เป็นบวกเป็นเงื่อนไขเพียงพอ แต่ไม่จำเป็น</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 ถึง %2</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ใช่</translation>
    </message>
    <message>
        <source>no</source>
        <translation>ไม่ใช่</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>พารามิเตอร์</translation>
    </message>
    <message>
        <source>Stable equilibrium</source>
        <translation>จุดสมดุลเสถียร</translation>
    </message>
    <message>
        <source>Unstable equilibrium</source>
        <translation>จุดสมดุลไม่เสถียร</translation>
    </message>
    <message>
        <source>Phase line</source>
        <translation>เส้นเฟส</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>แผนภาพไบเฟอร์เคชัน</translation>
    </message>
    <message>
        <source>Infected at equilibrium</source>
        <translation>ผู้ติดเชื้อ ณ จุดสมดุล</translation>
    </message>
    <message>
        <source>Total at equilibrium</source>
        <translation>ยอดรวม ณ จุดสมดุล</translation>
    </message>
    <message>
        <source>Present value</source>
        <translation>ค่าปัจจุบัน</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>เสถียร</translation>
    </message>
    <message>
        <source>Unstable</source>
        <translation>ไม่เสถียร</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>ระนาบเฟส</translation>
    </message>
    <message>
        <source>Other starts</source>
        <translation>จุดเริ่มต้นอื่น</translation>
    </message>
    <message>
        <source>This run</source>
        <translation>การรันนี้</translation>
    </message>
    <message>
        <source>R₀ over two parameters</source>
        <translation>R₀ ตามพารามิเตอร์สองตัว</translation>
    </message>
    <message>
        <source>Effective reproduction number</source>
        <translation>ค่าระดับการติดเชื้อ ณ เวลาหนึ่ง</translation>
    </message>
    <message>
        <source>Rₜ of the model</source>
        <translation>Rₜ ของแบบจำลอง</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>แผนภาพ</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>มี %1 อยู่แล้ว</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>แทนที่</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Files that EpiSiam reads</source>
        <translation>ไฟล์ที่ EpiSiam อ่านได้</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>ทุกไฟล์</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>ความคืบหน้า</translation>
    </message>
    <message>
        <source>reset</source>
        <translation>การคืนค่า</translation>
    </message>
    <message>
        <source>change of value</source>
        <translation>การเปลี่ยนค่า</translation>
    </message>
    <message>
        <source>new compartment</source>
        <translation>การเพิ่มกลุ่มประชากร</translation>
    </message>
    <message>
        <source>new flow</source>
        <translation>การเพิ่มการไหล</translation>
    </message>
    <message>
        <source>change of formula</source>
        <translation>การเปลี่ยนสูตร</translation>
    </message>
    <message>
        <source>renaming</source>
        <translation>การเปลี่ยนชื่อ</translation>
    </message>
    <message>
        <source>marking as infected</source>
        <translation>การระบุกลุ่มติดเชื้อ</translation>
    </message>
    <message>
        <source>change of colour</source>
        <translation>การเปลี่ยนสี</translation>
    </message>
    <message>
        <source>move</source>
        <translation>การย้าย</translation>
    </message>
    <message>
        <source>deletion</source>
        <translation>การลบ</translation>
    </message>
    <message>
        <source>arranging</source>
        <translation>การจัดวาง</translation>
    </message>
    <message>
        <source>pasting</source>
        <translation>การวาง</translation>
    </message>
    <message>
        <source>Double-click to add a compartment.
Then drag from its knob to another, to draw a flow.</source>
        <translation>ดับเบิลคลิกเพื่อเพิ่มกลุ่มประชากร
แล้วลากจากปุ่มกลมของกลุ่มไปยังอีกกลุ่มเพื่อวาดการไหล</translation>
    </message>
    <message>
        <source>Name or formula</source>
        <translation>ชื่อหรือสูตร</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>คำแนะนำ</translation>
    </message>
    <message>
        <source>Model text</source>
        <translation>ข้อความแบบจำลอง</translation>
    </message>
    <message>
        <source>typing</source>
        <translation>การพิมพ์</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>วิเคราะห์</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>แสดง</translation>
    </message>
    <message>
        <source>R₀ and its working</source>
        <translation>R₀ และวิธีคำนวณ</translation>
    </message>
    <message>
        <source>Rₜ through time</source>
        <translation>Rₜ ตามเวลา</translation>
    </message>
    <message>
        <source>Phase plane or line</source>
        <translation>ระนาบเฟสหรือเส้นเฟส</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>แกนนอน</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>แกนตั้ง</translation>
    </message>
    <message>
        <source>All infected</source>
        <translation>ผู้ติดเชื้อทั้งหมด</translation>
    </message>
    <message>
        <source>+ Compartment</source>
        <translation>+ กลุ่ม</translation>
    </message>
    <message>
        <source>+ Flow</source>
        <translation>+ การไหล</translation>
    </message>
    <message>
        <source>+ Birth</source>
        <translation>+ การเกิด</translation>
    </message>
    <message>
        <source>+ Death</source>
        <translation>+ การตาย</translation>
    </message>
    <message>
        <source>Infected</source>
        <translation>ติดเชื้อ</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>เปลี่ยนชื่อ</translation>
    </message>
    <message>
        <source>Rate or initial value</source>
        <translation>อัตราหรือค่าเริ่มต้น</translation>
    </message>
    <message>
        <source>Colour…</source>
        <translation>สี…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>ตัด</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>คัดลอก</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>วาง</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>เลือกทั้งหมด</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>จัดวาง</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>แสดงทั้งหมด</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>ขยาย</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>ย่อ</translation>
    </message>
    <message>
        <source>Name of the new compartment</source>
        <translation>ชื่อกลุ่มประชากรใหม่</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>ไปยัง %1</translation>
    </message>
    <message>
        <source>To the outside</source>
        <translation>ออกนอกระบบ</translation>
    </message>
    <message>
        <source>Infection</source>
        <translation>การติดเชื้อ</translation>
    </message>
    <message>
        <source>Per person</source>
        <translation>อัตราต่อคน</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>ค่าคงที่</translation>
    </message>
    <message>
        <source>Rate of the flow %1</source>
        <translation>อัตราของการไหล %1</translation>
    </message>
    <message>
        <source>Initial value of %1</source>
        <translation>ค่าเริ่มต้นของ %1</translation>
    </message>
    <message>
        <source>Blue, Orange, Vermilion, Green, Pink, Sky blue, Olive, Purple, Teal, Grey, Indigo, Rose</source>
        <translation>น้ำเงิน, ส้ม, แดงชาด, เขียว, ชมพู, ฟ้า, เขียวมะกอก, ม่วง, เขียวน้ำทะเล, เทา, คราม, กุหลาบ</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>สมการ</translation>
    </message>
    <message>
        <source>Copy the parameters as LaTeX</source>
        <translation>คัดลอกพารามิเตอร์เป็น LaTeX</translation>
    </message>
    <message>
        <source>Copy the equations as LaTeX</source>
        <translation>คัดลอกสมการเป็น LaTeX</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>ประมาณค่า</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>วิธี</translation>
    </message>
    <message>
        <source>Values to fit</source>
        <translation>ค่าที่จะประมาณ</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>นำไปใช้</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>ส่งออก…</translation>
    </message>
    <message>
        <source>Choose the data, tick the values to fit, and press Fit. The model stays as it is until you apply the result.</source>
        <translation>เลือกข้อมูล ทำเครื่องหมายค่าที่จะประมาณ แล้วกด “ประมาณค่า” แบบจำลองจะไม่เปลี่ยนจนกว่าจะกด “นำไปใช้”</translation>
    </message>
    <message>
        <source>Fit, not yet applied</source>
        <translation>ผลประมาณที่ยังไม่นำไปใช้</translation>
    </message>
    <message>
        <source>change of fit settings</source>
        <translation>การเปลี่ยนการตั้งค่าการประมาณ</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>กำลังประมาณค่า…</translation>
    </message>
    <message>
        <source>applying the fit</source>
        <translation>การนำผลประมาณไปใช้</translation>
    </message>
    <message>
        <source>Export the fit</source>
        <translation>ส่งออกผลการประมาณค่า</translation>
    </message>
    <message>
        <source>None</source>
        <translation>ไม่มี</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>คู่เทียบ</translation>
    </message>
    <message>
        <source>Add another…</source>
        <translation>เพิ่มอีกคู่…</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>ข้อมูล</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>ความถี่</translation>
    </message>
    <message>
        <source>All the data</source>
        <translation>ข้อมูลทั้งหมด</translation>
    </message>
    <message>
        <source>As below</source>
        <translation>กำหนดเองด้านล่าง</translation>
    </message>
    <message>
        <source>change of range</source>
        <translation>การเปลี่ยนช่วง</translation>
    </message>
    <message>
        <source>choice of data</source>
        <translation>การเลือกข้อมูล</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>จุดแรก</translation>
    </message>
    <message>
        <source>the last</source>
        <translation>จุดสุดท้าย</translation>
    </message>
    <message>
        <source>The model or its data has changed since these results.</source>
        <translation>แบบจำลองหรือข้อมูลเปลี่ยนไปหลังได้ผลนี้</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>ข้อความ</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>ข้อผิดพลาด</translation>
    </message>
    <message>
        <source>Export a figure</source>
        <translation>ส่งออกรูป</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>รูปย่อย</translation>
    </message>
    <message>
        <source>Panels in a row</source>
        <translation>จำนวนรูปต่อแถว</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>ขนาด</translation>
    </message>
    <message>
        <source>Two journal columns</source>
        <translation>สองคอลัมน์วารสาร</translation>
    </message>
    <message>
        <source>One journal column</source>
        <translation>หนึ่งคอลัมน์วารสาร</translation>
    </message>
    <message>
        <source>One and a half columns</source>
        <translation>หนึ่งคอลัมน์ครึ่ง</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>สไลด์</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>กว้าง (มม.)</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>สูง (มม.)</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>ความละเอียด (dpi)</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>แบบอักษร</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>ขนาดอักษร (pt)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>ภาษา</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>ปฏิทิน</translation>
    </message>
    <message>
        <source>As the language</source>
        <translation>ตามภาษา</translation>
    </message>
    <message>
        <source>Common era</source>
        <translation>คริสต์ศักราช</translation>
    </message>
    <message>
        <source>Buddhist era</source>
        <translation>พุทธศักราช</translation>
    </message>
    <message>
        <source>Greyscale, with dashed lines</source>
        <translation>โทนสีเทาและเส้นประ</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>บันทึก…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Tick at least one panel.</source>
        <translation>เลือกอย่างน้อยหนึ่งรูป</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>ผลลัพธ์</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>สูตร</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>คัดลอกเป็น LaTeX</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>ส่งออก</translation>
    </message>
    <message>
        <source>Further equations are left out here, but are in the LaTeX.</source>
        <translation>สมการที่เหลือไม่ได้แสดงที่นี่ แต่มีอยู่ใน LaTeX</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>เวลา</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>เล่น</translation>
    </message>
    <message>
        <source>Curves to show</source>
        <translation>เส้นที่จะแสดง</translation>
    </message>
    <message>
        <source>Run to</source>
        <translation>คำนวณถึง</translation>
    </message>
    <message>
        <source>Plot of the model through time</source>
        <translation>กราฟของแบบจำลองตามเวลา</translation>
    </message>
    <message>
        <source>change of view</source>
        <translation>การเปลี่ยนมุมมอง</translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation>สเกลลอการิทึม</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>อัตโนมัติ</translation>
    </message>
    <message>
        <source>Export a figure…</source>
        <translation>ส่งออกรูป…</translation>
    </message>
    <message>
        <source>The model through time</source>
        <translation>แบบจำลองตามเวลา</translation>
    </message>
    <message>
        <source>The plot shows the last good curves.</source>
        <translation>กราฟแสดงผลล่าสุดที่คำนวณได้</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>ธีมมืด (&amp;D)</translation>
    </message>
    <message>
        <source>ภาษาไทย</source>
        <translation>English</translation>
    </message>
    <message>
        <source>Export the curves…</source>
        <translation>ส่งออกค่าของเส้นกราฟ…</translation>
    </message>
    <message>
        <source>Export the model…</source>
        <translation>ส่งออกแบบจำลอง…</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>คลัง</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>แบบจำลอง</translation>
    </message>
    <message>
        <source>Published models</source>
        <translation>แบบจำลองจากงานวิจัย</translation>
    </message>
    <message>
        <source>Click to compare the model with it.</source>
        <translation>คลิกเพื่อเทียบกับแบบจำลอง</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>หน้างาน</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ไฟล์ (&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>ออก (&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>มุมมอง (&amp;V)</translation>
    </message>
    <message>
        <source>Show or hide the &amp;library</source>
        <translation>แสดงหรือซ่อนคลัง (&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>เลิกทำ%1 (&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>ทำซ้ำ%1 (&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>แก้ไข (&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Solver settings…</source>
        <translation>ตั้งค่าตัวแก้สมการ (&amp;S)…</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>ไม่มีชื่อ</translation>
    </message>
    <message>
        <source>Autosave failed.</source>
        <translation>บันทึกอัตโนมัติไม่สำเร็จ</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>สร้างใหม่ (&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>เปิด (&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>เปิด</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>เปิดไฟล์ล่าสุด (&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>บันทึก (&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>บันทึกเป็น (&amp;A)…</translation>
    </message>
    <message>
        <source>EpiSiam stopped while “%1” had unsaved changes.</source>
        <translation>EpiSiam หยุดทำงานขณะที่ “%1” มีการแก้ไขที่ยังไม่ได้บันทึก</translation>
    </message>
    <message>
        <source>Recover them</source>
        <translation>กู้คืน</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>ทิ้งการแก้ไข</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>ถามอีกครั้งคราวหน้า</translation>
    </message>
    <message>
        <source>The project has unsaved changes.</source>
        <translation>โครงการมีการแก้ไขที่ยังไม่ได้บันทึก</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>บันทึก</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>บันทึกโครงการ</translation>
    </message>
    <message>
        <source>EpiSiam project</source>
        <translation>โครงการ EpiSiam</translation>
    </message>
    <message>
        <source>Basic reproduction number</source>
        <translation>ค่าระดับการติดเชื้อพื้นฐาน</translation>
    </message>
    <message>
        <source>R₀ at the start</source>
        <translation>R₀ เมื่อเริ่มต้น</translation>
    </message>
    <message>
        <source>Peak infected</source>
        <translation>ผู้ติดเชื้อสูงสุด</translation>
    </message>
    <message>
        <source>Final size</source>
        <translation>ขนาดสุดท้ายของการระบาด</translation>
    </message>
    <message>
        <source>Infected, still rising at the end</source>
        <translation>ผู้ติดเชื้อ ยังเพิ่มขึ้นเมื่อจบช่วง</translation>
    </message>
    <message>
        <source>Peak infected, %1</source>
        <translation>ผู้ติดเชื้อสูงสุด %1</translation>
    </message>
    <message>
        <source>The most that the infected compartments hold together.</source>
        <translation>ยอดรวมสูงสุดของทุกกลุ่มที่ติดเชื้อ</translation>
    </message>
    <message>
        <source>Infections by %1</source>
        <translation>ติดเชื้อสะสมถึง %1</translation>
    </message>
    <message>
        <source>New infections over the run, and as a share of everyone at the start.</source>
        <translation>การติดเชื้อใหม่ตลอดช่วงที่คำนวณ และสัดส่วนต่อประชากรทั้งหมดเมื่อเริ่มต้น</translation>
    </message>
    <message>
        <source>R² against the data</source>
        <translation>R² เทียบกับข้อมูล</translation>
    </message>
    <message>
        <source>Choose data to compare the model with.</source>
        <translation>เลือกข้อมูลที่จะเทียบกับแบบจำลอง</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>คืนค่า %1</translation>
    </message>
    <message>
        <source>Find a parameter</source>
        <translation>ค้นหาพารามิเตอร์</translation>
    </message>
    <message>
        <source>Search above for the other %1.</source>
        <translation>ค้นหาด้านบนเพื่อดูอีก %1 ตัว</translation>
    </message>
    <message>
        <source>Each parameter of the model gets a slider here.</source>
        <translation>พารามิเตอร์แต่ละตัวของแบบจำลองจะมีแถบเลื่อนที่นี่</translation>
    </message>
    <message>
        <source>Solver settings</source>
        <translation>ตั้งค่าตัวแก้สมการ</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>อัตโนมัติ</translation>
    </message>
    <message>
        <source>Explicit (Dormand–Prince)</source>
        <translation>ชัดแจ้ง (Dormand–Prince)</translation>
    </message>
    <message>
        <source>Stiff (Rosenbrock)</source>
        <translation>สติฟฟ์ (Rosenbrock)</translation>
    </message>
    <message>
        <source>Relative tolerance</source>
        <translation>ความคลาดเคลื่อนสัมพัทธ์</translation>
    </message>
    <message>
        <source>Absolute tolerance</source>
        <translation>ความคลาดเคลื่อนสัมบูรณ์</translation>
    </message>
    <message>
        <source>change of solver settings</source>
        <translation>การเปลี่ยนการตั้งค่าตัวแก้สมการ</translation>
    </message>
    <message>
        <source>Print the equations, the R₀ formula and the parameters as LaTeX.</source>
        <translation>พิมพ์สมการ สูตร R₀ และพารามิเตอร์เป็น LaTeX</translation>
    </message>
    <message>
        <source>A project, a model or a table to open.</source>
        <translation>โครงการ แบบจำลอง หรือตารางที่จะเปิด</translation>
    </message>
    <message>
        <source>Draw the boxes and arrows instead.</source>
        <translation>วาดแผนภาพกล่องและลูกศรแทน</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>Look in:</source>
        <translation>มองหาใน:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>ชื่อไฟล์ (&amp;N):</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>ชนิดไฟล์:</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>เปิด (&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>บันทึก (&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>เลือก (&amp;C)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>ย้อนกลับ</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>ไปข้างหน้า</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>โฟลเดอร์แม่</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>สร้างโฟลเดอร์ใหม่</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>โฟลเดอร์ใหม่</translation>
    </message>
    <message>
        <source>List View</source>
        <translation>แบบรายการ</translation>
    </message>
    <message>
        <source>Detail View</source>
        <translation>แบบรายละเอียด</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>เปลี่ยนชื่อ (&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>ลบ (&amp;D)</translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>แสดงไฟล์ที่ซ่อน (&amp;H)</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>โฟลเดอร์ใหม่ (&amp;N)</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>มี %1 อยู่แล้ว
ต้องการแทนที่หรือไม่</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
ไม่พบไฟล์
โปรดตรวจสอบชื่อไฟล์</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Name</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>ขนาด</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>ชนิด</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>วันที่แก้ไข</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>คอมพิวเตอร์</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Undo</source>
        <translation>เลิกทำ (&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>ทำซ้ำ (&amp;R)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>ตัด (&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>คัดลอก (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>วาง (&amp;P)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>เลือกทั้งหมด</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>ตกลง</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>บันทึก</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>เปิด</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>ทิ้ง</translation>
    </message>
    <message>
        <source>Close without Saving</source>
        <translation>ปิดโดยไม่บันทึก</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>ใช่ (&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>ไม่ (&amp;N)</translation>
    </message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message>
        <source>&amp;Undo</source>
        <translation>เลิกทำ (&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>ทำซ้ำ (&amp;R)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>ตัด (&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>คัดลอก (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>วาง (&amp;P)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>เลือกทั้งหมด</translation>
    </message>
</context>
<context>
    <name>absolute-tolerance</name>
    <message>
        <source>The absolute tolerance must be above 0.</source>
        <translation>ความคลาดเคลื่อนสัมบูรณ์ต้องมากกว่า 0</translation>
    </message>
</context>
<context>
    <name>all-accumulate</name>
    <message>
        <source>No flow depends on any compartment, so there are no equilibria to find.</source>
        <translation>ไม่มีการไหลใดขึ้นกับกลุ่มประชากร จึงไม่มีจุดสมดุลให้หา</translation>
    </message>
</context>
<context>
    <name>argument-count</name>
    <message>
        <source>Wrong number of arguments: %1 takes %2, not %3.</source>
        <translation>จำนวนอาร์กิวเมนต์ไม่ถูกต้อง: %1 รับ %2 ค่า ไม่ใช่ %3 ค่า</translation>
    </message>
</context>
<context>
    <name>at-bound</name>
    <message>
        <source>“%1” ended at a bound of its range, %2.</source>
        <translation>“%1” หยุดที่ขอบของช่วง คือ %2</translation>
    </message>
</context>
<context>
    <name>blow-up</name>
    <message>
        <source>The solution blows up at t = %2: the flow “%1” grows without bound.</source>
        <translation>ผลเฉลยลู่ออกที่ t = %2: การไหล “%1” เพิ่มขึ้นอย่างไม่มีขอบเขต</translation>
    </message>
</context>
<context>
    <name>broken-utf8</name>
    <message>
        <source>The text is not valid UTF-8 here. Save the file again as UTF-8.</source>
        <translation>ข้อความตรงนี้ไม่ใช่ UTF-8 ที่ถูกต้อง โปรดบันทึกไฟล์ใหม่เป็น UTF-8</translation>
    </message>
</context>
<context>
    <name>cancelled</name>
    <message>
        <source>Cancelled.</source>
        <translation>ยกเลิกแล้ว</translation>
    </message>
</context>
<context>
    <name>cannot-print</name>
    <message>
        <source>The output cannot be written.</source>
        <translation>เขียนผลลัพธ์ไม่ได้</translation>
    </message>
</context>
<context>
    <name>cannot-read</name>
    <message>
        <source>The file cannot be read.</source>
        <translation>อ่านไฟล์ไม่ได้</translation>
    </message>
</context>
<context>
    <name>cannot-write</name>
    <message>
        <source>The file cannot be written.</source>
        <translation>เขียนไฟล์ไม่ได้</translation>
    </message>
</context>
<context>
    <name>cause-full</name>
    <message>
        <source>There is no room on the disk.</source>
        <translation>พื้นที่ดิสก์ไม่พอ</translation>
    </message>
</context>
<context>
    <name>cause-missing</name>
    <message>
        <source>There is no such file or folder.</source>
        <translation>ไม่มีไฟล์หรือโฟลเดอร์นี้</translation>
    </message>
</context>
<context>
    <name>cause-other</name>
    <message>
        <source>The system says: %1.</source>
        <translation>ระบบแจ้งว่า: %1</translation>
    </message>
</context>
<context>
    <name>cause-permission</name>
    <message>
        <source>Permission is denied.</source>
        <translation>ไม่มีสิทธิ์เข้าถึง</translation>
    </message>
</context>
<context>
    <name>chained-comparison</name>
    <message>
        <source>Comparisons do not chain. Write a &lt; b and b &lt; c.</source>
        <translation>เขียนการเปรียบเทียบต่อกันไม่ได้ ให้เขียนเป็น a &lt; b and b &lt; c</translation>
    </message>
</context>
<context>
    <name>change-not-a-number</name>
    <message>
        <source>The change at t = %1 gives a value that is not a finite number.</source>
        <translation>การเปลี่ยนค่าที่ t = %1 ให้ค่าที่ไม่ใช่จำนวนจำกัด</translation>
    </message>
</context>
<context>
    <name>circular-definition</name>
    <message>
        <source>“%1” is defined in terms of itself.</source>
        <translation>นิยามของ “%1” อ้างถึงตัวเอง</translation>
    </message>
</context>
<context>
    <name>comma-in-number</name>
    <message>
        <source>Write numbers with a decimal point and no commas.</source>
        <translation>เขียนตัวเลขโดยใช้จุดทศนิยมและไม่ใส่จุลภาค</translation>
    </message>
</context>
<context>
    <name>count-against-stock</name>
    <message>
        <source>“%1” counts events in each interval, but the data “%2” is a total at one moment.</source>
        <translation>“%1” เป็นยอดนับในแต่ละช่วง แต่ข้อมูล “%2” เป็นยอด ณ ขณะหนึ่ง</translation>
    </message>
</context>
<context>
    <name>data-before-start</name>
    <message>
        <source>“%1” has no data from the model&apos;s start on.</source>
        <translation>“%1” ไม่มีข้อมูลตั้งแต่วันเริ่มต้นของแบบจำลอง</translation>
    </message>
</context>
<context>
    <name>date-era</name>
    <message>
        <source>%1 looks like a Buddhist-era date. Write the year as %2.</source>
        <translation>%1 ดูเป็นวันที่แบบพุทธศักราช โปรดเขียนปีเป็น %2</translation>
    </message>
</context>
<context>
    <name>date-form</name>
    <message>
        <source>“%1” is not a date of the form YYYY-MM-DD.</source>
        <translation>“%1” ไม่ใช่วันที่ในรูป YYYY-MM-DD</translation>
    </message>
</context>
<context>
    <name>date-invalid</name>
    <message>
        <source>The calendar has no day %1.</source>
        <translation>ปฏิทินไม่มีวันที่ %1</translation>
    </message>
</context>
<context>
    <name>date-without-start</name>
    <message>
        <source>A date needs the model to have a “start” date.</source>
        <translation>การใช้วันที่ต้องกำหนด “start” ในแบบจำลองก่อน</translation>
    </message>
</context>
<context>
    <name>disease-free-equilibrium</name>
    <message>
        <source>The disease-free state is the equilibrium of the uninfected compartments.</source>
        <translation>สภาวะไร้โรคคือจุดสมดุลของกลุ่มประชากรที่ไม่ติดเชื้อ</translation>
    </message>
</context>
<context>
    <name>disease-free-initial</name>
    <message>
        <source>The disease-free state is the initial state with the infected compartments emptied.</source>
        <translation>สภาวะไร้โรคคือสถานะเริ่มต้นที่ให้กลุ่มติดเชื้อเป็นศูนย์</translation>
    </message>
</context>
<context>
    <name>disease-free-mixed</name>
    <message>
        <source>In the disease-free state, compartments with births are at equilibrium and the others are as they start.</source>
        <translation>ในสภาวะไร้โรค กลุ่มที่มีการเกิดอยู่ที่จุดสมดุล ส่วนกลุ่มอื่นใช้ค่าเริ่มต้น</translation>
    </message>
</context>
<context>
    <name>end-before-start</name>
    <message>
        <source>The end must come after the start.</source>
        <translation>จุดสิ้นสุดต้องอยู่หลังจุดเริ่มต้น</translation>
    </message>
</context>
<context>
    <name>end-range</name>
    <message>
        <source>The end time must lie between 0 and %1.</source>
        <translation>เวลาสิ้นสุดต้องอยู่ระหว่าง 0 ถึง %1</translation>
    </message>
</context>
<context>
    <name>expected-date</name>
    <message>
        <source>Expected a date of the form YYYY-MM-DD.</source>
        <translation>ตรงนี้ต้องเป็นวันที่ในรูป YYYY-MM-DD</translation>
    </message>
</context>
<context>
    <name>expected-line-end</name>
    <message>
        <source>Expected the end of the line.</source>
        <translation>บรรทัดควรจบตรงนี้</translation>
    </message>
</context>
<context>
    <name>expected-name</name>
    <message>
        <source>Expected a name.</source>
        <translation>ตรงนี้ต้องเป็นชื่อ</translation>
    </message>
</context>
<context>
    <name>expected-operator</name>
    <message>
        <source>Expected an operator such as *, or the end of the line.</source>
        <translation>ตรงนี้ต้องเป็นตัวดำเนินการ เช่น * หรือจบบรรทัด</translation>
    </message>
</context>
<context>
    <name>expected-pair</name>
    <message>
        <source>“%1” should have the form NAME=VALUE.</source>
        <translation>“%1” ต้องอยู่ในรูป NAME=VALUE</translation>
    </message>
</context>
<context>
    <name>expected-statement</name>
    <message>
        <source>Expected a statement such as parameter, compartment or flow.</source>
        <translation>ตรงนี้ต้องเป็นคำสั่ง เช่น parameter, compartment หรือ flow</translation>
    </message>
</context>
<context>
    <name>expected-symbol</name>
    <message>
        <source>Expected “%1”.</source>
        <translation>ตรงนี้ต้องเป็น “%1”</translation>
    </message>
</context>
<context>
    <name>expected-text</name>
    <message>
        <source>Expected text in quotation marks.</source>
        <translation>ตรงนี้ต้องเป็นข้อความในเครื่องหมายคำพูด</translation>
    </message>
</context>
<context>
    <name>expected-value</name>
    <message>
        <source>Expected a number, a name or a bracket.</source>
        <translation>ตรงนี้ต้องเป็นตัวเลข ชื่อ หรือวงเล็บ</translation>
    </message>
</context>
<context>
    <name>extra-operand</name>
    <message>
        <source>“%1” was not expected.</source>
        <translation>มี “%1” เกินมา</translation>
    </message>
</context>
<context>
    <name>file-too-large</name>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>ไฟล์ใหญ่กว่า %1 MB</translation>
    </message>
</context>
<context>
    <name>fit-cancelled</name>
    <message>
        <source>Cancelled before it converged. These are the best values so far.</source>
        <translation>ยกเลิกก่อนลู่เข้า ค่าเหล่านี้คือค่าที่ดีที่สุดเท่าที่พบ</translation>
    </message>
</context>
<context>
    <name>fit-converged</name>
    <message>
        <source>Converged after %1 runs of the model.</source>
        <translation>ลู่เข้าหลังรันแบบจำลอง %1 ครั้ง</translation>
    </message>
</context>
<context>
    <name>fit-exhausted</name>
    <message>
        <source>Did not converge within %1 runs of the model.</source>
        <translation>ไม่ลู่เข้าภายในการรันแบบจำลอง %1 ครั้ง</translation>
    </message>
</context>
<context>
    <name>fit-stalled</name>
    <message>
        <source>Did not converge: the model cannot be solved just beyond these values.</source>
        <translation>ไม่ลู่เข้า: แก้สมการไม่ได้เมื่อเลยค่าเหล่านี้ไป</translation>
    </message>
</context>
<context>
    <name>flow-goes-nowhere</name>
    <message>
        <source>The flow “%1” must lead from one place to another.</source>
        <translation>การไหล “%1” ต้องมีต้นทางและปลายทางต่างกัน</translation>
    </message>
</context>
<context>
    <name>flow-not-a-number</name>
    <message>
        <source>The flow “%1” is not a number at t = %2. Look for a division by zero, or a root or logarithm of a negative value.</source>
        <translation>การไหล “%1” ไม่เป็นตัวเลขที่ t = %2 โปรดตรวจการหารด้วยศูนย์ หรือรากหรือลอการิทึมของค่าลบ</translation>
    </message>
</context>
<context>
    <name>formula-too-deep</name>
    <message>
        <source>This formula is nested more than %1 levels deep.</source>
        <translation>สูตรนี้ซ้อนกันเกิน %1 ชั้น</translation>
    </message>
</context>
<context>
    <name>formula-too-long</name>
    <message>
        <source>This formula chains more than %1 operations.</source>
        <translation>สูตรนี้มีการดำเนินการต่อกันเกิน %1 ขั้น</translation>
    </message>
</context>
<context>
    <name>found</name>
    <message>
        <source>Found “%1”.</source>
        <translation>แต่พบ “%1”</translation>
    </message>
</context>
<context>
    <name>found-line-end</name>
    <message>
        <source>The line ends here.</source>
        <translation>แต่บรรทัดจบเสียก่อน</translation>
    </message>
</context>
<context>
    <name>fractional-order</name>
    <message>
        <source>This version cannot solve a model of fractional order (%1). Set the order to 1, or remove it.</source>
        <translation>รุ่นนี้แก้แบบจำลองอันดับเศษส่วน (%1) ไม่ได้ โปรดตั้งอันดับเป็น 1 หรือลบออก</translation>
    </message>
</context>
<context>
    <name>free-twice</name>
    <message>
        <source>“%1” is named twice among the values to fit.</source>
        <translation>“%1” ถูกระบุซ้ำในรายการค่าที่จะประมาณ</translation>
    </message>
</context>
<context>
    <name>guessed-encoding</name>
    <message>
        <source>The file is not Unicode, and was read as %1.</source>
        <translation>ไฟล์ไม่ใช่ยูนิโค้ด จึงอ่านเป็น %1</translation>
    </message>
</context>
<context>
    <name>herd-several-populations</name>
    <message>
        <source>The herd-immunity threshold assumes the same share immune in every population, vectors included.</source>
        <translation>เกณฑ์ภูมิคุ้มกันหมู่ถือว่าทุกประชากร รวมทั้งพาหะ มีภูมิคุ้มกันในสัดส่วนเท่ากัน</translation>
    </message>
</context>
<context>
    <name>imported-infection</name>
    <message>
        <source>The flow “%1” brings infection even when nobody is infected, so R₀ below 1 does not end it.</source>
        <translation>การไหล “%1” นำเชื้อเข้ามาแม้ไม่มีผู้ติดเชื้อ ดังนั้น R₀ ต่ำกว่า 1 ก็ไม่ทำให้โรคหมดไป</translation>
    </message>
</context>
<context>
    <name>incidence-in-rate</name>
    <message>
        <source>incidence() belongs to a reporting interval, so only “observe” can use it.</source>
        <translation>incidence() เป็นยอดของช่วงรายงาน จึงใช้ได้เฉพาะใน “observe”</translation>
    </message>
</context>
<context>
    <name>internal-error</name>
    <message>
        <source>The computation failed: %1.</source>
        <translation>การคำนวณล้มเหลว: %1</translation>
    </message>
</context>
<context>
    <name>is-folder</name>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>นี่เป็นโฟลเดอร์ ไม่ใช่ไฟล์</translation>
    </message>
</context>
<context>
    <name>known-names</name>
    <message>
        <source>Choose from: %1.</source>
        <translation>เลือกได้จาก: %1</translation>
    </message>
</context>
<context>
    <name>line-of-equilibria</name>
    <message>
        <source>A zero eigenvalue usually means a whole line of equilibria, of which one is shown.</source>
        <translation>ค่าลักษณะเฉพาะที่เป็นศูนย์มักหมายถึงมีจุดสมดุลต่อเนื่องเป็นเส้น ในที่นี้แสดงเพียงจุดเดียว</translation>
    </message>
</context>
<context>
    <name>missing-argument</name>
    <message>
        <source>%1 is required.</source>
        <translation>ต้องระบุ %1</translation>
    </message>
</context>
<context>
    <name>model-too-large</name>
    <message>
        <source>The model is larger than %1 MB.</source>
        <translation>แบบจำลองใหญ่กว่า %1 MB</translation>
    </message>
</context>
<context>
    <name>name-taken</name>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>ชื่อ “%1” ถูกใช้แล้ว</translation>
    </message>
</context>
<context>
    <name>nearest-name</name>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>หมายถึง “%1” หรือไม่</translation>
    </message>
</context>
<context>
    <name>negative-population</name>
    <message>
        <source>“%1” goes negative at t = %2: the flow “%3” keeps draining it when it is empty.</source>
        <translation>“%1” ติดลบที่ t = %2: การไหล “%3” ยังดึงออกแม้กลุ่มว่างแล้ว</translation>
    </message>
</context>
<context>
    <name>negative-value</name>
    <message>
        <source>“%1” is negative at t = %2.</source>
        <translation>“%1” ติดลบที่ t = %2</translation>
    </message>
</context>
<context>
    <name>no-compartments</name>
    <message>
        <source>The model has no compartments yet.</source>
        <translation>แบบจำลองยังไม่มีกลุ่มประชากร</translation>
    </message>
</context>
<context>
    <name>no-data-in-range</name>
    <message>
        <source>“%1” has no data in that range.</source>
        <translation>“%1” ไม่มีข้อมูลในช่วงนั้น</translation>
    </message>
</context>
<context>
    <name>no-decoder</name>
    <message>
        <source>This system cannot read %1. Save the file again as UTF-8.</source>
        <translation>ระบบนี้อ่าน %1 ไม่ได้ โปรดบันทึกไฟล์ใหม่เป็น UTF-8</translation>
    </message>
</context>
<context>
    <name>no-demographic-equilibrium</name>
    <message>
        <source>Births and deaths never balance in the population of “%1”, so its initial state is used.</source>
        <translation>การเกิดและการตายในประชากรของ “%1” ไม่เข้าสู่สมดุล จึงใช้สถานะเริ่มต้นแทน</translation>
    </message>
</context>
<context>
    <name>no-effect</name>
    <message>
        <source>“%1” has no effect on the fitted curve, so the data says nothing about it.</source>
        <translation>“%1” ไม่มีผลต่อเส้นโค้งที่ได้ ข้อมูลจึงบอกค่านี้ไม่ได้</translation>
    </message>
</context>
<context>
    <name>no-eigenvalues</name>
    <message>
        <source>The eigenvalues could not be computed.</source>
        <translation>คำนวณค่าลักษณะเฉพาะไม่ได้</translation>
    </message>
</context>
<context>
    <name>no-infected</name>
    <message>
        <source>R₀ is undefined: no compartment is marked as infected.</source>
        <translation>หา R₀ ไม่ได้: ไม่มีกลุ่มใดถูกระบุว่าติดเชื้อ</translation>
    </message>
</context>
<context>
    <name>no-outbreak</name>
    <message>
        <source>No compartment is marked as infected.</source>
        <translation>ไม่มีกลุ่มใดถูกระบุว่าติดเชื้อ</translation>
    </message>
</context>
<context>
    <name>no-way-out</name>
    <message>
        <source>R₀ is undefined: the infected never leave “%1”.</source>
        <translation>หา R₀ ไม่ได้: ผู้ติดเชื้อไม่มีทางออกจาก “%1”</translation>
    </message>
</context>
<context>
    <name>not-a-date</name>
    <message>
        <source>“%1” is not a date. Write the day, month and year, in that order.</source>
        <translation>“%1” ไม่ใช่วันที่ โปรดเขียนวัน เดือน ปี ตามลำดับ</translation>
    </message>
</context>
<context>
    <name>not-a-name</name>
    <message>
        <source>“%1” cannot be a name. Start with a letter, and use only letters, digits and _.</source>
        <translation>“%1” ใช้เป็นชื่อไม่ได้ ชื่อต้องขึ้นต้นด้วยตัวอักษร และมีได้เฉพาะตัวอักษร ตัวเลข และ _</translation>
    </message>
</context>
<context>
    <name>not-a-number</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” ไม่ใช่ตัวเลข</translation>
    </message>
</context>
<context>
    <name>not-a-project</name>
    <message>
        <source>This is not an EpiSiam project.</source>
        <translation>นี่ไม่ใช่โครงการ EpiSiam</translation>
    </message>
</context>
<context>
    <name>not-finite</name>
    <message>
        <source>The value of “%1” is not a finite number.</source>
        <translation>ค่าของ “%1” ไม่ใช่จำนวนจำกัด</translation>
    </message>
</context>
<context>
    <name>not-solved</name>
    <message>
        <source>The model has not been solved yet.</source>
        <translation>ยังไม่ได้แก้สมการของแบบจำลอง</translation>
    </message>
</context>
<context>
    <name>not-text</name>
    <message>
        <source>This is not a text file.</source>
        <translation>นี่ไม่ใช่ไฟล์ข้อความ</translation>
    </message>
</context>
<context>
    <name>nothing-free</name>
    <message>
        <source>Choose at least one parameter to fit.</source>
        <translation>เลือกพารามิเตอร์ที่จะประมาณอย่างน้อยหนึ่งตัว</translation>
    </message>
</context>
<context>
    <name>nothing-matched</name>
    <message>
        <source>Choose data to compare the model with.</source>
        <translation>เลือกข้อมูลที่จะเทียบกับแบบจำลอง</translation>
    </message>
</context>
<context>
    <name>number-limits</name>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>โปรดระบุจำนวนตั้งแต่ %1 ถึง %2</translation>
    </message>
</context>
<context>
    <name>number-range</name>
    <message>
        <source>The number %1 is too large or too small.</source>
        <translation>จำนวน %1 ใหญ่หรือเล็กเกินไป</translation>
    </message>
</context>
<context>
    <name>observable-not-a-number</name>
    <message>
        <source>“%1” is not a number at t = %2.</source>
        <translation>“%1” ไม่เป็นตัวเลขที่ t = %2</translation>
    </message>
</context>
<context>
    <name>open-text</name>
    <message>
        <source>This text has no closing quotation mark.</source>
        <translation>ข้อความนี้ไม่มีเครื่องหมายคำพูดปิด</translation>
    </message>
</context>
<context>
    <name>option-value</name>
    <message>
        <source>The option %1 is missing its value, or has one that it does not take.</source>
        <translation>ตัวเลือก %1 ขาดค่า หรือมีค่าทั้งที่ไม่รับค่า</translation>
    </message>
</context>
<context>
    <name>order-range</name>
    <message>
        <source>The order must be above 0 and at most 1, not %1.</source>
        <translation>อันดับต้องมากกว่า 0 และไม่เกิน 1 ไม่ใช่ %1</translation>
    </message>
</context>
<context>
    <name>outside-range</name>
    <message>
        <source>“%1” is set outside its range, %2 to %3.</source>
        <translation>“%1” ถูกกำหนดนอกช่วง %2 ถึง %3</translation>
    </message>
</context>
<context>
    <name>page-font</name>
    <message>
        <source>The font size must lie between 4 and 48 points.</source>
        <translation>ขนาดอักษรต้องอยู่ระหว่าง 4 ถึง 48 พอยต์</translation>
    </message>
</context>
<context>
    <name>page-resolution</name>
    <message>
        <source>The resolution must be at least 30 dpi, and give at most 12,000 pixels a side.</source>
        <translation>ความละเอียดต้องไม่น้อยกว่า 30 dpi และได้ภาพด้านละไม่เกิน 12,000 พิกเซล</translation>
    </message>
</context>
<context>
    <name>page-size</name>
    <message>
        <source>The width and height must lie between 30 and 1000 mm.</source>
        <translation>ความกว้างและความสูงต้องอยู่ระหว่าง 30 ถึง 1000 มม.</translation>
    </message>
</context>
<context>
    <name>picture-format</name>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation>ชื่อไฟล์ต้องลงท้ายด้วย .png, .svg หรือ .pdf</translation>
    </message>
</context>
<context>
    <name>points-before-start</name>
    <message>
        <source>Points of “%1” that fall before the model&apos;s start are left out: %2.</source>
        <translation>ไม่ใช้จุดข้อมูลของ “%1” ที่อยู่ก่อนจุดเริ่มต้นของแบบจำลอง %2 จุด</translation>
    </message>
</context>
<context>
    <name>project-damaged</name>
    <message>
        <source>The project is damaged: “%1” is missing or wrong.</source>
        <translation>โครงการเสียหาย: “%1” หายไปหรือไม่ถูกต้อง</translation>
    </message>
</context>
<context>
    <name>project-too-large</name>
    <message>
        <source>The project holds more than %1 MB. Remove some of its data.</source>
        <translation>โครงการมีขนาดเกิน %1 MB โปรดลบข้อมูลบางส่วน</translation>
    </message>
</context>
<context>
    <name>project-too-new</name>
    <message>
        <source>The project has format %1, and this version of EpiSiam reads up to %2. Open it with a newer one.</source>
        <translation>โครงการใช้รูปแบบรุ่น %1 แต่ EpiSiam รุ่นนี้อ่านได้ถึงรุ่น %2 โปรดเปิดด้วยรุ่นที่ใหม่กว่า</translation>
    </message>
</context>
<context>
    <name>range-not-constant</name>
    <message>
        <source>The ends of a range must be finite numbers.</source>
        <translation>ขอบของช่วงต้องเป็นจำนวนจำกัด</translation>
    </message>
</context>
<context>
    <name>range-order</name>
    <message>
        <source>A range must rise, but this one goes from %1 to %2.</source>
        <translation>ช่วงต้องเรียงจากน้อยไปมาก แต่ช่วงนี้เป็น %1 ถึง %2</translation>
    </message>
</context>
<context>
    <name>rates-change</name>
    <message>
        <source>The rates change with time. These results use their values at t = 0.</source>
        <translation>อัตราต่าง ๆ เปลี่ยนตามเวลา ผลนี้ใช้ค่า ณ t = 0</translation>
    </message>
</context>
<context>
    <name>relative-tolerance</name>
    <message>
        <source>The relative tolerance must lie between %1 and %2.</source>
        <translation>ความคลาดเคลื่อนสัมพัทธ์ต้องอยู่ระหว่าง %1 ถึง %2</translation>
    </message>
</context>
<context>
    <name>repeated-name</name>
    <message>
        <source>“%1” is already defined on line %2.</source>
        <translation>“%1” ถูกนิยามแล้วที่บรรทัด %2</translation>
    </message>
</context>
<context>
    <name>repeated-statement</name>
    <message>
        <source>“%1” was already given on line %2.</source>
        <translation>“%1” ถูกระบุแล้วที่บรรทัด %2</translation>
    </message>
</context>
<context>
    <name>reserved-name</name>
    <message>
        <source>“t” stands for time. Choose another name.</source>
        <translation>“t” ใช้แทนเวลา โปรดใช้ชื่ออื่น</translation>
    </message>
</context>
<context>
    <name>same-parameter</name>
    <message>
        <source>Choose two different parameters.</source>
        <translation>เลือกพารามิเตอร์สองตัวที่ต่างกัน</translation>
    </message>
</context>
<context>
    <name>search-incomplete</name>
    <message>
        <source>Equilibria were sought from %1 starting points. Others may exist.</source>
        <translation>ค้นหาจุดสมดุลจากจุดเริ่มต้น %1 จุด อาจยังมีจุดสมดุลอื่นอีก</translation>
    </message>
</context>
<context>
    <name>sliding</name>
    <message>
        <source>From t = %1 a condition flips back and forth, which holds the model at its threshold.</source>
        <translation>ตั้งแต่ t = %1 เงื่อนไขหนึ่งสลับไปมา ทำให้แบบจำลองคงอยู่ที่ค่าขีดแบ่ง</translation>
    </message>
</context>
<context>
    <name>slope-undefined</name>
    <message>
        <source>R₀ is undefined: the flow “%1” has no finite slope when nobody is infected.</source>
        <translation>หา R₀ ไม่ได้: การไหล “%1” ไม่มีความชันจำกัดเมื่อไม่มีผู้ติดเชื้อ</translation>
    </message>
</context>
<context>
    <name>smoothing-needs-dates</name>
    <message>
        <source>Weekly totals and 7-day means need data with dates.</source>
        <translation>ยอดรายสัปดาห์และค่าเฉลี่ย 7 วันต้องใช้ข้อมูลที่มีวันที่</translation>
    </message>
</context>
<context>
    <name>start-from-data</name>
    <message>
        <source>The model has no start date, so t = 0 is the data&apos;s first day, %1.</source>
        <translation>แบบจำลองไม่มีวันเริ่มต้น จึงให้ t = 0 เป็นวันแรกของข้อมูล คือ %1</translation>
    </message>
</context>
<context>
    <name>start-outside-range</name>
    <message>
        <source>“%1” lies outside its range, so the fit starts from %2.</source>
        <translation>“%1” อยู่นอกช่วง การประมาณจึงเริ่มจาก %2</translation>
    </message>
</context>
<context>
    <name>state-not-a-number</name>
    <message>
        <source>The state is not a finite number at t = %1.</source>
        <translation>สถานะไม่ใช่จำนวนจำกัดที่ t = %1</translation>
    </message>
</context>
<context>
    <name>step-range</name>
    <message>
        <source>The step must be above 0.</source>
        <translation>ขนาดขั้นต้องมากกว่า 0</translation>
    </message>
</context>
<context>
    <name>stock-against-count</name>
    <message>
        <source>“%1” is a total at one moment, but the data “%2” counts events in each interval.</source>
        <translation>“%1” เป็นยอด ณ ขณะหนึ่ง แต่ข้อมูล “%2” เป็นยอดนับในแต่ละช่วง</translation>
    </message>
</context>
<context>
    <name>stray-character</name>
    <message>
        <source>The character “%1” has no meaning here.</source>
        <translation>อักขระ “%1” ไม่มีความหมายตรงนี้</translation>
    </message>
</context>
<context>
    <name>time-range</name>
    <message>
        <source>Times must rise, and lie between 0 and %1.</source>
        <translation>เวลาต้องเรียงจากน้อยไปมาก และอยู่ระหว่าง 0 ถึง %1</translation>
    </message>
</context>
<context>
    <name>too-few-points</name>
    <message>
        <source>%1 data points cannot test a fit of %2 values.</source>
        <translation>ข้อมูล %1 จุดไม่พอทดสอบการประมาณ %2 ค่า</translation>
    </message>
</context>
<context>
    <name>too-large-for-branches</name>
    <message>
        <source>Bifurcations are followed only in models of up to %1 compartments.</source>
        <translation>ติดตามไบเฟอร์เคชันได้เฉพาะแบบจำลองที่มีไม่เกิน %1 กลุ่ม</translation>
    </message>
</context>
<context>
    <name>too-large-for-equilibria</name>
    <message>
        <source>Equilibria are sought only in models of up to %1 compartments.</source>
        <translation>ค้นหาจุดสมดุลได้เฉพาะแบบจำลองที่มีไม่เกิน %1 กลุ่ม</translation>
    </message>
</context>
<context>
    <name>too-many-compartments</name>
    <message>
        <source>A model may have at most %1 compartments.</source>
        <translation>แบบจำลองมีกลุ่มประชากรได้ไม่เกิน %1 กลุ่ม</translation>
    </message>
</context>
<context>
    <name>too-many-rows</name>
    <message>
        <source>That is more than %1 rows. Use a longer step.</source>
        <translation>จะได้เกิน %1 แถว โปรดใช้ขั้นที่ยาวขึ้น</translation>
    </message>
</context>
<context>
    <name>too-many-steps</name>
    <message>
        <source>The solver gave up at t = %1, after %2 steps.</source>
        <translation>ตัวแก้สมการหยุดที่ t = %1 หลังคำนวณ %2 ขั้น</translation>
    </message>
</context>
<context>
    <name>too-many-values</name>
    <message>
        <source>The result would hold more than %1 numbers. Use a longer step.</source>
        <translation>ผลลัพธ์จะมีตัวเลขเกิน %1 ค่า โปรดใช้ขั้นที่ยาวขึ้น</translation>
    </message>
</context>
<context>
    <name>unit</name>
    <message>
        <source>per day</source>
        <translation>ต่อวัน</translation>
    </message>
    <message>
        <source>per week</source>
        <translation>ต่อสัปดาห์</translation>
    </message>
    <message>
        <source>per month</source>
        <translation>ต่อเดือน</translation>
    </message>
    <message>
        <source>per year</source>
        <translation>ต่อปี</translation>
    </message>
    <message>
        <source>days</source>
        <translation>วัน</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>สัปดาห์</translation>
    </message>
    <message>
        <source>people</source>
        <translation>คน</translation>
    </message>
    <message>
        <source>people per day</source>
        <translation>คนต่อวัน</translation>
    </message>
    <message>
        <source>per person per day</source>
        <translation>ต่อคนต่อวัน</translation>
    </message>
    <message>
        <source>per person per week</source>
        <translation>ต่อคนต่อสัปดาห์</translation>
    </message>
</context>
<context>
    <name>unknown-attribute</name>
    <message>
        <source>“%1” cannot follow this formula.</source>
        <translation>“%1” ตามหลังสูตรนี้ไม่ได้</translation>
    </message>
</context>
<context>
    <name>unknown-choice</name>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>“%1” ไม่อยู่ในตัวเลือก: %2</translation>
    </message>
</context>
<context>
    <name>unknown-command</name>
    <message>
        <source>“%1” is not a command.</source>
        <translation>ไม่มีคำสั่ง “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-compartment</name>
    <message>
        <source>There is no compartment named “%1”.</source>
        <translation>ไม่มีกลุ่มประชากรชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-dataset</name>
    <message>
        <source>The project has no data named “%1”.</source>
        <translation>โครงการไม่มีข้อมูลชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-flow</name>
    <message>
        <source>There is no flow named “%1”.</source>
        <translation>ไม่มีการไหลชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-function</name>
    <message>
        <source>“%1” is not a function. To multiply, write * before the bracket.</source>
        <translation>“%1” ไม่ใช่ฟังก์ชัน หากต้องการคูณให้ใส่ * หน้าวงเล็บ</translation>
    </message>
</context>
<context>
    <name>unknown-model</name>
    <message>
        <source>There is no file or library model named “%1”.</source>
        <translation>ไม่มีไฟล์หรือแบบจำลองในคลังชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-name</name>
    <message>
        <source>“%1” is not defined.</source>
        <translation>“%1” ยังไม่ได้นิยาม</translation>
    </message>
</context>
<context>
    <name>unknown-option</name>
    <message>
        <source>“%1” is not an option of %2.</source>
        <translation>“%1” ไม่ใช่ตัวเลือกของ %2</translation>
    </message>
</context>
<context>
    <name>unknown-output</name>
    <message>
        <source>There is no compartment or observable named “%1”.</source>
        <translation>ไม่มีกลุ่มประชากรหรือค่าสังเกตชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-period</name>
    <message>
        <source>The data has no range named “%1”.</source>
        <translation>ข้อมูลไม่มีช่วงชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-quantity</name>
    <message>
        <source>There is no parameter or compartment named “%1”.</source>
        <translation>ไม่มีพารามิเตอร์หรือกลุ่มประชากรชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-series</name>
    <message>
        <source>The data has no series named “%1”.</source>
        <translation>ข้อมูลไม่มีอนุกรมชื่อ “%1”</translation>
    </message>
</context>
<context>
    <name>unknown-statement</name>
    <message>
        <source>“%1” does not begin a statement.</source>
        <translation>“%1” ไม่ใช่คำขึ้นต้นคำสั่ง</translation>
    </message>
</context>
<context>
    <name>unknown-time-unit</name>
    <message>
        <source>“%1” is not a unit of time.</source>
        <translation>“%1” ไม่ใช่หน่วยเวลา</translation>
    </message>
</context>
<context>
    <name>whole-number</name>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>โปรดระบุจำนวนเต็มตั้งแต่ %1 ถึง %2</translation>
    </message>
</context>
<context>
    <name>worse-than-mean</name>
    <message>
        <source>The curve fits worse than a flat line. Try other starting values.</source>
        <translation>เส้นโค้งเข้ากับข้อมูลได้แย่กว่าเส้นราบ โปรดลองค่าเริ่มต้นอื่น</translation>
    </message>
</context>
<context>
    <name>zip-damaged</name>
    <message>
        <source>The file is damaged or incomplete.</source>
        <translation>ไฟล์เสียหายหรือไม่ครบถ้วน</translation>
    </message>
</context>
<context>
    <name>zip-too-large</name>
    <message>
        <source>The file unpacks to more than %1 MB, or has more than %2 parts.</source>
        <translation>ไฟล์คลายออกได้เกิน %1 MB หรือมีเกิน %2 ส่วน</translation>
    </message>
</context>
</TS>
