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
        <translation>สภาวะโรคประจำถิ่น</translation>
    </message>
    <message>
        <source>Disease-free</source>
        <translation>สภาวะไร้โรค</translation>
    </message>
    <message>
        <source>Herd-immunity threshold: %1.</source>
        <translation>ค่าขีดแบ่งของภูมิคุ้มกันหมู่: %1</translation>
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
        <source>Compartment</source>
        <translation>กลุ่มประชากร</translation>
    </message>
    <message>
        <source>Disease-free state</source>
        <translation>สภาวะไร้โรค</translation>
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
        <source>Click to compare the model with it.</source>
        <translation>คลิกเพื่อเทียบกับแบบจำลอง</translation>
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
        <source>Infections by %1</source>
        <translation>ติดเชื้อสะสมถึง %1</translation>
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
    <message>
        <source>Not known</source>
        <translation>ไม่ทราบ</translation>
    </message>
    <message>
        <source>New in each interval</source>
        <translation>ยอดใหม่ในแต่ละช่วง</translation>
    </message>
    <message>
        <source>Running total</source>
        <translation>ยอดสะสม</translation>
    </message>
    <message>
        <source>Present at each time</source>
        <translation>ยอดคงอยู่ ณ แต่ละเวลา</translation>
    </message>
    <message>
        <source>Sheets: %1. This is “%2”.</source>
        <translation>แผ่นงาน: %1 ขณะนี้คือ “%2”</translation>
    </message>
    <message>
        <source>The dates run across the header, so each row is a series.</source>
        <translation>วันที่เรียงตามหัวตาราง แต่ละแถวจึงเป็นหนึ่งอนุกรม</translation>
    </message>
    <message>
        <source>No column of dates or times was found.</source>
        <translation>ไม่พบคอลัมน์วันที่หรือเวลา</translation>
    </message>
    <message>
        <source>The time is in “%1”.</source>
        <translation>เวลาอยู่ในคอลัมน์ “%1”</translation>
    </message>
    <message>
        <source>Each row seems to be one case, so the rows can be counted.</source>
        <translation>แต่ละแถวน่าจะเป็นผู้ป่วยหนึ่งราย จึงใช้การนับแถวได้</translation>
    </message>
    <message>
        <source>Every row has the same time, so this is not a time series.</source>
        <translation>ทุกแถวมีเวลาเดียวกัน จึงไม่ใช่อนุกรมเวลา</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>คอลัมน์</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>ชนิด</translation>
    </message>
    <message>
        <source>First values</source>
        <translation>ค่าแรก ๆ</translation>
    </message>
    <message>
        <source>words</source>
        <translation>ข้อความ</translation>
    </message>
    <message>
        <source>numbers</source>
        <translation>ตัวเลข</translation>
    </message>
    <message>
        <source>dates</source>
        <translation>วันที่</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>บรรทัด</translation>
    </message>
    <message>
        <source>Why it was left out</source>
        <translation>เหตุที่ไม่ใช้</translation>
    </message>
    <message>
        <source>Import a table…</source>
        <translation>นำเข้าตาราง…</translation>
    </message>
    <message>
        <source>Compare the model with it</source>
        <translation>เทียบกับแบบจำลอง</translation>
    </message>
    <message>
        <source>Remove it from the project</source>
        <translation>ลบออกจากโครงการ</translation>
    </message>
    <message>
        <source>Points, ticked if fits use them</source>
        <translation>จุดข้อมูล มีเครื่องหมายหากใช้ในการประมาณค่า</translation>
    </message>
    <message>
        <source>The series as it is read</source>
        <translation>อนุกรมตามที่อ่านได้</translation>
    </message>
    <message>
        <source>Exclude or include the point at %1</source>
        <translation>ตัดออกหรือใช้จุดข้อมูลที่ %1</translation>
    </message>
    <message>
        <source>excluding a point</source>
        <translation>การตัดจุดข้อมูล</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>ใช้</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>ตัดออก</translation>
    </message>
    <message>
        <source>The values are: %1</source>
        <translation>ลักษณะของค่า: %1</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>นำเข้า %1</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>ตาราง</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>แถวที่ไม่ใช้</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>นำเข้า</translation>
    </message>
    <message>
        <source>Pasted table</source>
        <translation>ตารางที่วาง</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>แผ่นงาน</translation>
    </message>
    <message>
        <source>Header line (0: none)</source>
        <translation>บรรทัดหัวตาราง (0: ไม่มี)</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Count the rows</source>
        <translation>นับจำนวนแถว</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>ลักษณะของค่า</translation>
    </message>
    <message>
        <source>Turn running totals into counts</source>
        <translation>แปลงยอดสะสมเป็นยอดใหม่</translation>
    </message>
    <message>
        <source>A weekly count ends on its date</source>
        <translation>ยอดรายสัปดาห์สิ้นสุดในวันที่ระบุ</translation>
    </message>
    <message>
        <source>Only rows where</source>
        <translation>เฉพาะแถวที่</translation>
    </message>
    <message>
        <source>and where</source>
        <translation>และ</translation>
    </message>
    <message>
        <source>(all rows)</source>
        <translation>(ทุกแถว)</translation>
    </message>
    <message>
        <source>is</source>
        <translation>เท่ากับ</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>รูปแบบการเขียน</translation>
    </message>
    <message>
        <source>Order in dates</source>
        <translation>ลำดับในวันที่</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>วัน เดือน ปี</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>เดือน วัน ปี</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>ปี เดือน วัน</translation>
    </message>
    <message>
        <source>Mixed: mend by neighbours</source>
        <translation>ปนกัน: แก้ตามแถวข้างเคียง</translation>
    </message>
    <message>
        <source>Two-digit years</source>
        <translation>ปีสองหลัก</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>ตัวเลข</translation>
    </message>
    <message>
        <source>A dash means</source>
        <translation>ขีด (-) หมายถึง</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>ศูนย์</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>ไม่มีข้อมูล</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>รหัสอักขระ</translation>
    </message>
    <message>
        <source>Between cells</source>
        <translation>ตัวคั่นเซลล์</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>จุลภาค</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>อัฒภาค</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>แท็บ</translation>
    </message>
    <message>
        <source>Any space</source>
        <translation>ช่องว่าง</translation>
    </message>
    <message>
        <source>Two spaces or more</source>
        <translation>ช่องว่างสองช่องขึ้นไป</translation>
    </message>
    <message>
        <source>One column only</source>
        <translation>มีคอลัมน์เดียว</translation>
    </message>
    <message>
        <source>Left out (%1)</source>
        <translation>แถวที่ไม่ใช้ (%1)</translation>
    </message>
    <message>
        <source>%1 points from %2 to %3. Rows read: %4. Rows that the filter passed over: %5.</source>
        <translation>%1 จุด ตั้งแต่ %2 ถึง %3 อ่าน %4 แถว ตัวกรองข้าม %5 แถว</translation>
    </message>
    <message>
        <source>import</source>
        <translation>การนำเข้า</translation>
    </message>
    <message>
        <source>&amp;Paste a table…</source>
        <translation>วางตาราง (&amp;P)…</translation>
    </message>
    <message>
        <source>The file to write. Its name gives the format.</source>
        <translation>ไฟล์ที่จะเขียน นามสกุลกำหนดรูปแบบ</translation>
    </message>
    <message>
        <source>The format. With no file, it is printed.</source>
        <translation>รูปแบบ หากไม่ระบุไฟล์จะพิมพ์ออกหน้าจอ</translation>
    </message>
    <message>
        <source>Write a model as text, a project, SBML, or a Python or R script.</source>
        <translation>เขียนแบบจำลองเป็นข้อความ โครงการ SBML หรือสคริปต์ Python หรือ R</translation>
    </message>
    <message>
        <source>The column of values, by name or number. With none, say what was found.</source>
        <translation>คอลัมน์ของค่า ระบุชื่อหรือลำดับ หากไม่ระบุจะแสดงสิ่งที่พบ</translation>
    </message>
    <message>
        <source>Print a series as it is read from a table.</source>
        <translation>พิมพ์อนุกรมตามที่อ่านได้จากตาราง</translation>
    </message>
    <message>
        <source>Mark these compartments as infected, as an SBML model needs.</source>
        <translation>ระบุว่ากลุ่มเหล่านี้ติดเชื้อ ซึ่งจำเป็นสำหรับแบบจำลอง SBML</translation>
    </message>
    <message>
        <source>What an SBML species is reported as. By default, as its initial value is given.</source>
        <translation>หน่วยที่ใช้รายงานสปีชีส์ของ SBML โดยปริยายใช้ตามค่าเริ่มต้นที่ระบุไว้</translation>
    </message>
    <message>
        <source>Keep only the rows with this value. May be repeated.</source>
        <translation>ใช้เฉพาะแถวที่มีค่านี้ ระบุซ้ำได้</translation>
    </message>
    <message>
        <source>The sheet, by name or number.</source>
        <translation>แผ่นงาน ระบุชื่อหรือลำดับ</translation>
    </message>
    <message>
        <source>Count the rows at each date, for a list of cases.</source>
        <translation>นับจำนวนแถวในแต่ละวัน สำหรับทะเบียนผู้ป่วยรายคน</translation>
    </message>
    <message>
        <source>The line of the header, or 0 if there is none.</source>
        <translation>บรรทัดของหัวตาราง หรือ 0 หากไม่มี</translation>
    </message>
    <message>
        <source>The order in dates such as 3/4/21. With mixed, each follows its neighbours.</source>
        <translation>ลำดับในวันที่อย่าง 3/4/21 ค่า mixed จะอ่านแต่ละวันตามแถวข้างเคียง</translation>
    </message>
    <message>
        <source>The era of two-digit years.</source>
        <translation>ศักราชของปีสองหลัก</translation>
    </message>
    <message>
        <source>The decimal mark.</source>
        <translation>เครื่องหมายทศนิยม</translation>
    </message>
    <message>
        <source>What a lone dash means.</source>
        <translation>ความหมายของขีดเดี่ยว</translation>
    </message>
    <message>
        <source>A count over several days ends on its date.</source>
        <translation>ยอดที่นับหลายวันสิ้นสุดในวันที่ระบุ</translation>
    </message>
    <message>
        <source>What the values are.</source>
        <translation>ลักษณะของค่า</translation>
    </message>
    <message>
        <source>Turn running totals into counts.</source>
        <translation>แปลงยอดสะสมเป็นยอดใหม่</translation>
    </message>
    <message>
        <source>The encoding of a text file.</source>
        <translation>รหัสอักขระของไฟล์ข้อความ</translation>
    </message>
    <message>
        <source>What stands between cells.</source>
        <translation>ตัวคั่นระหว่างเซลล์</translation>
    </message>
    <message>
        <source>Left out, line %1: %2</source>
        <translation>ไม่ใช้บรรทัด %1: %2</translation>
    </message>
    <message>
        <source>And %1 more. “episiam-cli data --json” lists them all.</source>
        <translation>และอีก %1 รายการ ดูทั้งหมดได้ด้วย “episiam-cli data --json”</translation>
    </message>
    <message>
        <source>determined</source>
        <translation>ระบุค่าได้</translation>
    </message>
    <message>
        <source>not identifiable</source>
        <translation>ระบุค่าไม่ได้</translation>
    </message>
    <message>
        <source>at its bound</source>
        <translation>อยู่ที่ขอบเขต</translation>
    </message>
    <message>
        <source>Profile of %1</source>
        <translation>โปรไฟล์ของ %1</translation>
    </message>
    <message>
        <source>Rise in deviance</source>
        <translation>ค่าดีเวียนซ์ที่เพิ่มขึ้น</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>ส่วนเหลือ</translation>
    </message>
    <message>
        <source>Standard deviations</source>
        <translation>จำนวนส่วนเบี่ยงเบนมาตรฐาน</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>กำลังสองน้อยที่สุด</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>ปัวซง</translation>
    </message>
    <message>
        <source>Negative binomial</source>
        <translation>ทวินามเชิงลบ</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>ค่าประมาณ</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>ขอบล่าง 95%</translation>
    </message>
    <message>
        <source>95% to</source>
        <translation>ขอบบน 95%</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>ข้อสรุป</translation>
    </message>
    <message>
        <source>dispersion k = %1</source>
        <translation>ค่าการกระจาย k = %1</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>สหสัมพันธ์</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>ช่วงเวลา</translation>
    </message>
    <message>
        <source>Fits by period</source>
        <translation>การประมาณค่าแยกตามช่วงเวลา</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>เกณฑ์</translation>
    </message>
    <message>
        <source>Fits compared (lower AIC is better)</source>
        <translation>เปรียบเทียบการประมาณค่า (AIC ยิ่งต่ำยิ่งดี)</translation>
    </message>
    <message>
        <source>other data</source>
        <translation>ข้อมูลคนละชุด</translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation>วิธีทำซ้ำ</translation>
    </message>
    <message>
        <source>95% of observations</source>
        <translation>95% ของค่าสังเกต</translation>
    </message>
    <message>
        <source>95% for the curve</source>
        <translation>95% ของเส้นโค้ง</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>ล่วงหน้า</translation>
    </message>
    <message>
        <source>95% cover</source>
        <translation>95% ครอบคลุม</translation>
    </message>
    <message>
        <source>MAE ratio</source>
        <translation>อัตราส่วน MAE</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>คะแนน</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>พยากรณ์</translation>
    </message>
    <message>
        <source>Same as the last value</source>
        <translation>เท่ากับค่าล่าสุด</translation>
    </message>
    <message>
        <source>Values that are not fitted, and the starting values of those that are, come from the model as it stands. They must not have been tuned on later data.</source>
        <translation>ค่าที่ไม่ได้ประมาณ และค่าเริ่มต้นของค่าที่ประมาณ มาจากแบบจำลองปัจจุบัน ค่าเหล่านี้ต้องไม่ได้ปรับจากข้อมูลในภายหลัง</translation>
    </message>
    <message>
        <source>The last value before the cut-off is %1.</source>
        <translation>ค่าล่าสุดก่อนจุดตัดคือ %1</translation>
    </message>
    <message>
        <source>Against what came after, the mean absolute error is %1. Repeating the last value gives %2.</source>
        <translation>เมื่อเทียบกับข้อมูลที่ตามมา ค่าคลาดเคลื่อนสัมบูรณ์เฉลี่ยคือ %1 ส่วนการใช้ค่าล่าสุดซ้ำได้ %2</translation>
    </message>
    <message>
        <source>Each forecast used only the data before its origin. An MAE ratio below 1 beats repeating the last value.</source>
        <translation>การพยากรณ์แต่ละครั้งใช้เฉพาะข้อมูลก่อนจุดเริ่มพยากรณ์ อัตราส่วน MAE ที่ต่ำกว่า 1 แสดงว่าดีกว่าการใช้ค่าล่าสุดซ้ำ</translation>
    </message>
    <message>
        <source>Origins with no forecast: %1. Fits that did not converge: %2.</source>
        <translation>จุดเริ่มที่พยากรณ์ไม่ได้: %1 การประมาณค่าที่ไม่ลู่เข้า: %2</translation>
    </message>
    <message>
        <source>Forecasts %1 ahead</source>
        <translation>พยากรณ์ล่วงหน้า %1</translation>
    </message>
    <message>
        <source>Rₜ from the cases alone</source>
        <translation>Rₜ จากจำนวนผู้ป่วยอย่างเดียว</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>ปริมาณ</translation>
    </message>
    <message>
        <source>Ceiling N (stable)</source>
        <translation>เพดาน N (เสถียร)</translation>
    </message>
    <message>
        <source>Threshold T (unstable)</source>
        <translation>ค่าขีดแบ่ง T (ไม่เสถียร)</translation>
    </message>
    <message>
        <source>Inflection point</source>
        <translation>จุดเปลี่ยนเว้า</translation>
    </message>
    <message>
        <source>Time of the inflection</source>
        <translation>เวลาที่ถึงจุดเปลี่ยนเว้า</translation>
    </message>
    <message>
        <source>Logistic growth</source>
        <translation>การเติบโตแบบลอจิสติก</translation>
    </message>
    <message>
        <source>Removal that gives the cap</source>
        <translation>อัตราการนำออกที่ให้เพดานนี้</translation>
    </message>
    <message>
        <source>Its threshold</source>
        <translation>ค่าขีดแบ่งของอัตรานี้</translation>
    </message>
    <message>
        <source>Model 2</source>
        <translation>แบบจำลองที่ 2</translation>
    </message>
    <message>
        <source>stable equilibrium N</source>
        <translation>จุดสมดุลเสถียร N</translation>
    </message>
    <message>
        <source>unstable equilibrium T</source>
        <translation>จุดสมดุลไม่เสถียร T</translation>
    </message>
    <message>
        <source>The paper does not print R. We take kNT, which gives its N and T.</source>
        <translation>บทความไม่ได้ระบุค่า R เราใช้ kNT ซึ่งให้ค่า N และ T ตรงกับบทความ</translation>
    </message>
    <message>
        <source>inflection point</source>
        <translation>จุดเปลี่ยนเว้า</translation>
    </message>
    <message>
        <source>A constant removal does not move it: it is P/2 exactly.</source>
        <translation>การนำออกด้วยอัตราคงที่ไม่ทำให้จุดนี้เลื่อน ค่าจึงเท่ากับ P/2 พอดี</translation>
    </message>
    <message>
        <source>time of the inflection</source>
        <translation>เวลาที่ถึงจุดเปลี่ยนเว้า</translation>
    </message>
    <message>
        <source>In days, at the printed k, which means growth of kP = 120 a day.</source>
        <translation>หน่วยเป็นวัน ที่ค่า k ตามที่ตีพิมพ์ ซึ่งหมายถึงอัตราเติบโต kP = 120 ต่อวัน</translation>
    </message>
    <message>
        <source>removal for a cap of 3,500</source>
        <translation>อัตราการนำออกสำหรับเพดาน 3,500</translation>
    </message>
    <message>
        <source>threshold under that removal</source>
        <translation>ค่าขีดแบ่งที่อัตราการนำออกนั้น</translation>
    </message>
    <message>
        <source>half-width of the 95% interval</source>
        <translation>ครึ่งความกว้างของช่วง 95%</translation>
    </message>
    <message>
        <source>Model 1</source>
        <translation>แบบจำลองที่ 1</translation>
    </message>
    <message>
        <source>Model 2 as printed</source>
        <translation>แบบจำลองที่ 2 ตามที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>Model 2 corrected</source>
        <translation>แบบจำลองที่ 2 ที่แก้แล้ว</translation>
    </message>
    <message>
        <source>Equations 13 and 14 multiply where the algebra divides. Corrected, model 2 is as good as model 1.</source>
        <translation>สมการ 13 และ 14 ใช้การคูณในที่ที่ควรหาร เมื่อแก้แล้ว แบบจำลองที่ 2 ดีเท่ากับแบบจำลองที่ 1</translation>
    </message>
    <message>
        <source>Model 1 fitted to the first wave</source>
        <translation>แบบจำลองที่ 1 ประมาณค่าจากระลอกแรก</translation>
    </message>
    <message>
        <source>The printed k would reach the ceiling within hours. The paper&apos;s forecasts do not use it.</source>
        <translation>ค่า k ที่ตีพิมพ์จะทำให้ถึงเพดานภายในไม่กี่ชั่วโมง การพยากรณ์ในบทความไม่ได้ใช้ค่านี้</translation>
    </message>
    <message>
        <source>The paper assumes P. We fit it to the totals up to 24 August 2020.</source>
        <translation>บทความสมมติค่า P ส่วนเราประมาณค่าจากยอดสะสมถึง 24 สิงหาคม 2563</translation>
    </message>
    <message>
        <source>Weeks %1–%2</source>
        <translation>สัปดาห์ที่ %1–%2</translation>
    </message>
    <message>
        <source>At the printed values.</source>
        <translation>ที่ค่าตามที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>This is what the report calls R₀.</source>
        <translation>ค่านี้คือค่าที่รายงานเรียกว่า R₀</translation>
    </message>
    <message>
        <source>βSI is not divided by the population, so R₀ is βS(0)/α.</source>
        <translation>βSI ไม่ได้หารด้วยจำนวนประชากร ดังนั้น R₀ คือ βS(0)/α</translation>
    </message>
    <message>
        <source>best SSE, rates from 0 to 10</source>
        <translation>SSE ที่ดีที่สุด เมื่ออัตราอยู่ระหว่าง 0 ถึง 10</translation>
    </message>
    <message>
        <source>best R², rates from 0 to 10</source>
        <translation>R² ที่ดีที่สุด เมื่ออัตราอยู่ระหว่าง 0 ถึง 10</translation>
    </message>
    <message>
        <source>β is not identifiable: every larger value fits alike.</source>
        <translation>ระบุค่า β ไม่ได้ เพราะค่าที่มากกว่านี้ทุกค่าเข้ากับข้อมูลได้พอกัน</translation>
    </message>
    <message>
        <source>By profile likelihood.</source>
        <translation>โดยวิธีภาวะน่าจะเป็นโปรไฟล์</translation>
    </message>
    <message>
        <source>β, 95% from</source>
        <translation>β, ขอบล่าง 95%</translation>
    </message>
    <message>
        <source>β, 95% to</source>
        <translation>β, ขอบบน 95%</translation>
    </message>
    <message>
        <source>best SSE with no bounds</source>
        <translation>SSE ที่ดีที่สุดเมื่อไม่มีขอบเขต</translation>
    </message>
    <message>
        <source>One SEIR for weeks 2–39</source>
        <translation>SEIR เดียวสำหรับสัปดาห์ที่ 2–39</translation>
    </message>
    <message>
        <source>The true population, βSI/N, cases as incidence, and six changes of β.</source>
        <translation>ใช้จำนวนประชากรจริง βSI/N ผู้ป่วยเป็นอุบัติการณ์ และ β เปลี่ยนค่าหกครั้ง</translation>
    </message>
    <message>
        <source>lowest β/γ</source>
        <translation>β/γ ต่ำสุด</translation>
    </message>
    <message>
        <source>highest β/γ</source>
        <translation>β/γ สูงสุด</translation>
    </message>
    <message>
        <source>Weeks 1–6, β set to 0.5</source>
        <translation>สัปดาห์ที่ 1–6 เมื่อกำหนด β เป็น 0.5</translation>
    </message>
    <message>
        <source>Not in the paper.</source>
        <translation>ไม่มีในบทความ</translation>
    </message>
    <message>
        <source>The cause is not known.</source>
        <translation>ยังไม่ทราบสาเหตุ</translation>
    </message>
    <message>
        <source>reproduced</source>
        <translation>คำนวณซ้ำได้ตรงกัน</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>ต่างกัน</translation>
    </message>
    <message>
        <source>added</source>
        <translation>เพิ่มเติม</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>ค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>ค่าที่คำนวณได้</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>เหตุผล</translation>
    </message>
    <message>
        <source>Published against computed</source>
        <translation>ค่าที่ตีพิมพ์เทียบกับค่าที่คำนวณได้</translation>
    </message>
    <message>
        <source>moving a change point</source>
        <translation>การย้ายจุดเปลี่ยน</translation>
    </message>
    <message>
        <source>Remove this change point</source>
        <translation>ลบจุดเปลี่ยนนี้</translation>
    </message>
    <message>
        <source>Change %1 from %2</source>
        <translation>เปลี่ยน %1 ตั้งแต่ %2</translation>
    </message>
    <message>
        <source>new change point</source>
        <translation>จุดเปลี่ยนใหม่</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>การค้นหา</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>จำนวนจุดเริ่ม</translation>
    </message>
    <message>
        <source>95% intervals and verdicts</source>
        <translation>ช่วง 95% และข้อสรุป</translation>
    </message>
    <message>
        <source>Scale each series by its size</source>
        <translation>ปรับแต่ละอนุกรมตามขนาด</translation>
    </message>
    <message>
        <source>Search on a log scale</source>
        <translation>ค้นหาบนมาตราส่วนลอการิทึม</translation>
    </message>
    <message>
        <source>Lift the bounds</source>
        <translation>ยกเลิกขอบเขต</translation>
    </message>
    <message>
        <source>Change points</source>
        <translation>จุดเปลี่ยน</translation>
    </message>
    <message>
        <source>Right-click the plot to add one, and drag its line to move it.</source>
        <translation>คลิกขวาที่กราฟเพื่อเพิ่ม และลากเส้นเพื่อย้าย</translation>
    </message>
    <message>
        <source>Suggest a change point</source>
        <translation>แนะนำจุดเปลี่ยน</translation>
    </message>
    <message>
        <source>Fit each period on its own</source>
        <translation>ประมาณค่าแยกแต่ละช่วง</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>ทดสอบย้อนหลัง</translation>
    </message>
    <message>
        <source>Rₜ from the cases</source>
        <translation>Rₜ จากจำนวนผู้ป่วย</translation>
    </message>
    <message>
        <source>Fit the model</source>
        <translation>ประมาณค่าแบบจำลอง</translation>
    </message>
    <message>
        <source>Damped trend</source>
        <translation>แนวโน้มแบบหน่วง</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>จุดตัด</translation>
    </message>
    <message>
        <source>Points ahead</source>
        <translation>จำนวนจุดล่วงหน้า</translation>
    </message>
    <message>
        <source>Points to fit</source>
        <translation>จำนวนจุดที่ใช้</translation>
    </message>
    <message>
        <source>Serial interval</source>
        <translation>ระยะห่างระหว่างวันเริ่มป่วย</translation>
    </message>
    <message>
        <source>Its deviation</source>
        <translation>ส่วนเบี่ยงเบนมาตรฐาน</translation>
    </message>
    <message>
        <source>Cap on the total</source>
        <translation>เพดานของยอดสะสม</translation>
    </message>
    <message>
        <source>Drag the cut-off on the plot. The data, and the values to fit, are those of the Fit page.</source>
        <translation>ลากจุดตัดบนกราฟ ข้อมูลและค่าที่จะประมาณเป็นไปตามหน้าประมาณค่า</translation>
    </message>
    <message>
        <source>change of forecast settings</source>
        <translation>การเปลี่ยนการตั้งค่าการพยากรณ์</translation>
    </message>
    <message>
        <source>all</source>
        <translation>ทั้งหมด</translation>
    </message>
    <message>
        <source>By the method of Cori and others (2013), over the week up to each day. It lags the model&apos;s Rₜ by the delay to reporting.</source>
        <translation>ตามวิธีของ Cori และคณะ (2013) โดยใช้ข้อมูลหนึ่งสัปดาห์จนถึงแต่ละวัน ค่านี้ตามหลัง Rₜ ของแบบจำลองเท่ากับความล่าช้าของการรายงาน</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>น้ำหนัก</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>งานวิจัย</translation>
    </message>
    <message>
        <source>Recomputing the study…</source>
        <translation>กำลังคำนวณงานวิจัยใหม่…</translation>
    </message>
    <message>
        <source>Published studies</source>
        <translation>งานวิจัยที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>“%1” takes over at t = %2.</source>
        <translation>“%1” เริ่มมีผลที่ t = %2</translation>
    </message>
    <message>
        <source>Give 95% intervals by profile likelihood, and say what is identifiable.</source>
        <translation>ให้ช่วง 95% โดยวิธีภาวะน่าจะเป็นโปรไฟล์ และบอกว่าค่าใดระบุได้</translation>
    </message>
    <message>
        <source>The parameter that changes at --at, or where --suggest finds.</source>
        <translation>พารามิเตอร์ที่เปลี่ยนค่าที่ --at หรือที่ --suggest หาได้</translation>
    </message>
    <message>
        <source>Fit a new level from each of these dates or times.</source>
        <translation>ประมาณค่าระดับใหม่ตั้งแต่แต่ละวันที่หรือเวลาเหล่านี้</translation>
    </message>
    <message>
        <source>Add up to so many change points, while each lowers the BIC.</source>
        <translation>เพิ่มจุดเปลี่ยนไม่เกินจำนวนนี้ ตราบที่แต่ละจุดทำให้ BIC ลดลง</translation>
    </message>
    <message>
        <source>Least squares, Poisson, or negative binomial with a fitted dispersion.</source>
        <translation>กำลังสองน้อยที่สุด ปัวซง หรือทวินามเชิงลบที่ประมาณค่าการกระจายด้วย</translation>
    </message>
    <message>
        <source>The weight of one series. May be repeated.</source>
        <translation>น้ำหนักของอนุกรมหนึ่ง ระบุซ้ำได้</translation>
    </message>
    <message>
        <source>Weigh each series by its own size, so that a large one does not swamp the rest.</source>
        <translation>ถ่วงน้ำหนักแต่ละอนุกรมตามขนาดของตัวเอง เพื่อไม่ให้อนุกรมใหญ่กลบอนุกรมอื่น</translation>
    </message>
    <message>
        <source>Search by factors, for values whose size is unknown.</source>
        <translation>ค้นหาเป็นจำนวนเท่า สำหรับค่าที่ไม่ทราบขนาด</translation>
    </message>
    <message>
        <source>Search from so many starting points (1).</source>
        <translation>ค้นหาจากจุดเริ่มจำนวนเท่านี้ (1)</translation>
    </message>
    <message>
        <source>Bounds in place of a range. May be repeated.</source>
        <translation>ขอบเขตที่ใช้แทนช่วงค่า ระบุซ้ำได้</translation>
    </message>
    <message>
        <source>Ignore the ranges, and allow negative values.</source>
        <translation>ไม่ใช้ช่วงค่า และยอมให้ค่าติดลบ</translation>
    </message>
    <message>
        <source>Use only the data before this date or time.</source>
        <translation>ใช้เฉพาะข้อมูลก่อนวันที่หรือเวลานี้</translation>
    </message>
    <message>
        <source>How many of the data&apos;s intervals to forecast (4).</source>
        <translation>จำนวนช่วงของข้อมูลที่จะพยากรณ์ (4)</translation>
    </message>
    <message>
        <source>Fit the model, or carry on the latest growth, damped.</source>
        <translation>ประมาณค่าแบบจำลอง หรือต่อแนวโน้มการเติบโตล่าสุดแบบหน่วง</translation>
    </message>
    <message>
        <source>Forecast from every origin after the cut-off, and score against the last value.</source>
        <translation>พยากรณ์จากทุกจุดเริ่มหลังจุดตัด และให้คะแนนเทียบกับค่าล่าสุด</translation>
    </message>
    <message>
        <source>Print Rₜ from daily cases alone, as CSV.</source>
        <translation>พิมพ์ Rₜ จากผู้ป่วยรายวันอย่างเดียว เป็น CSV</translation>
    </message>
    <message>
        <source>The serial interval&apos;s mean (4.7).</source>
        <translation>ค่าเฉลี่ยของระยะห่างระหว่างวันเริ่มป่วย (4.7)</translation>
    </message>
    <message>
        <source>The serial interval&apos;s standard deviation (2.9).</source>
        <translation>ส่วนเบี่ยงเบนมาตรฐานของระยะห่างระหว่างวันเริ่มป่วย (2.9)</translation>
    </message>
    <message>
        <source>Forecast a series, or test forecasts on the past.</source>
        <translation>พยากรณ์อนุกรม หรือทดสอบการพยากรณ์กับอดีต</translation>
    </message>
    <message>
        <source>Find the removal that holds the total at this cap.</source>
        <translation>หาอัตราการนำออกที่คุมยอดสะสมไว้ที่เพดานนี้</translation>
    </message>
    <message>
        <source>Closed forms and one-step forecasts of a logistic model.</source>
        <translation>ผลเฉลยรูปแบบปิดและการพยากรณ์หนึ่งขั้นของแบบจำลองลอจิสติก</translation>
    </message>
    <message>
        <source>The seed of the random numbers (1).</source>
        <translation>ค่าเริ่มของเลขสุ่ม (1)</translation>
    </message>
    <message>
        <source>How many threads to use (one for each core). The result is the same for any number.</source>
        <translation>จำนวนเธรดที่ใช้ (หนึ่งเธรดต่อคอร์) ผลลัพธ์เหมือนกันไม่ว่าใช้กี่เธรด</translation>
    </message>
    <message>
        <source>Recompute a published study, or all of them, and compare with print.</source>
        <translation>คำนวณงานวิจัยที่ตีพิมพ์หนึ่งเรื่องหรือทุกเรื่องใหม่ และเทียบกับค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>ความน่าจะเป็น</translation>
    </message>
    <message>
        <source>Runs within ±%1 of the data throughout: %2. The best has θ = %3.</source>
        <translation>จำนวนรอบที่อยู่ภายใน ±%1 ของข้อมูลตลอดช่วง: %2 รอบที่ดีที่สุดมี θ = %3</translation>
    </message>
    <message>
        <source>No run was accepted. These are only the nearest. Try narrower ranges, a wider band, or sequential ABC.</source>
        <translation>ไม่มีรอบใดผ่านเกณฑ์ ที่แสดงเป็นเพียงรอบที่ใกล้ที่สุด ลองลดช่วงค่า ขยายแถบ หรือใช้ ABC แบบลำดับ</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>ดีที่สุด</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>ค่าเฉลี่ย</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>ส่วนเบี่ยงเบนมาตรฐาน</translation>
    </message>
    <message>
        <source>Drawn from</source>
        <translation>สุ่มจากช่วง</translation>
    </message>
    <message>
        <source>Runs within its band</source>
        <translation>จำนวนรอบที่อยู่ในแถบ</translation>
    </message>
    <message>
        <source>Each series</source>
        <translation>แต่ละอนุกรม</translation>
    </message>
    <message>
        <source>The nearest runs</source>
        <translation>รอบที่ใกล้ที่สุด</translation>
    </message>
    <message>
        <source>The best run at each order</source>
        <translation>รอบที่ดีที่สุด ที่แต่ละอันดับ</translation>
    </message>
    <message>
        <source>In %1 rounds the tolerance on θ fell from %2 to %3.</source>
        <translation>ใน %1 ขั้น เกณฑ์ของ θ ลดจาก %2 เป็น %3</translation>
    </message>
    <message>
        <source>These ranges hold the values that come that close to the data. They are not confidence intervals.</source>
        <translation>ช่วงเหล่านี้ครอบคลุมค่าที่ให้ผลใกล้ข้อมูลในระดับดังกล่าว ไม่ใช่ช่วงความเชื่อมั่น</translation>
    </message>
    <message>
        <source>Quantiles</source>
        <translation>ควอนไทล์</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>มัธยฐาน</translation>
    </message>
    <message>
        <source>%1 of the runs</source>
        <translation>%1 ของรอบ</translation>
    </message>
    <message>
        <source>Runs: %1. Solved one at a time: %2. Failed: %3.</source>
        <translation>จำนวนรอบ: %1 คำนวณทีละรอบ: %2 ล้มเหลว: %3</translation>
    </message>
    <message>
        <source>Runs that failed are left out, which may bias the result.</source>
        <translation>รอบที่ล้มเหลวถูกตัดออก ซึ่งอาจทำให้ผลเอนเอียง</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>การแพร่เชื้อ</translation>
    </message>
    <message>
        <source>Plan kept</source>
        <translation>คงแผนเดิม</translation>
    </message>
    <message>
        <source>Planned again at each move</source>
        <translation>วางแผนใหม่ทุกช่วง</translation>
    </message>
    <message>
        <source>Its Σu²</source>
        <translation>Σu² ของแผนใหม่</translation>
    </message>
    <message>
        <source>The highest %1 if transmission is not as modelled</source>
        <translation>ค่าสูงสุดของ %1 หากการแพร่เชื้อไม่ตรงกับแบบจำลอง</translation>
    </message>
    <message>
        <source>With the plan</source>
        <translation>เมื่อใช้แผน</translation>
    </message>
    <message>
        <source>With no plan</source>
        <translation>เมื่อไม่มีแผน</translation>
    </message>
    <message>
        <source>Linear prediction</source>
        <translation>ค่าทำนายเชิงเส้น</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>เป้าหมาย</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>ขีดจำกัด</translation>
    </message>
    <message>
        <source>Limit from</source>
        <translation>จำกัดตั้งแต่</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>แผน</translation>
    </message>
    <message>
        <source>On the full model, the plan keeps within its limits.</source>
        <translation>เมื่อใช้กับแบบจำลองเต็ม แผนนี้อยู่ภายในขีดจำกัด</translation>
    </message>
    <message>
        <source>Linear MPC predicts %1 for the end. The full model gives %2.</source>
        <translation>MPC เชิงเส้นทำนายค่าเมื่อจบแผนเป็น %1 ส่วนแบบจำลองเต็มให้ %2</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>ฉากทัศน์</translation>
    </message>
    <message>
        <source>Peak of %1</source>
        <translation>ค่าสูงสุดของ %1</translation>
    </message>
    <message>
        <source>Time of the peak</source>
        <translation>เวลาที่ถึงค่าสูงสุด</translation>
    </message>
    <message>
        <source>Total cases</source>
        <translation>ผู้ป่วยทั้งหมด</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>ผู้เสียชีวิต</translation>
    </message>
    <message>
        <source>Time over the limit</source>
        <translation>เวลาที่เกินขีดจำกัด</translation>
    </message>
    <message>
        <source>Cases averted</source>
        <translation>ผู้ป่วยที่ป้องกันได้</translation>
    </message>
    <message>
        <source>Deaths averted</source>
        <translation>การเสียชีวิตที่ป้องกันได้</translation>
    </message>
    <message>
        <source>Numbers averted are against “%1”.</source>
        <translation>จำนวนที่ป้องกันได้เทียบกับ “%1”</translation>
    </message>
    <message>
        <source>Intervals come from the last fit, with the same draws for every scenario.</source>
        <translation>ช่วงความเชื่อมั่นมาจากการประมาณค่าครั้งล่าสุด โดยใช้ค่าสุ่มชุดเดียวกันทุกฉากทัศน์</translation>
    </message>
    <message>
        <source>Final %1</source>
        <translation>ค่าสุดท้ายของ %1</translation>
    </message>
    <message>
        <source>%1 at equilibrium</source>
        <translation>%1 ที่จุดสมดุล</translation>
    </message>
    <message>
        <source>%1 through time</source>
        <translation>%1 ตามเวลา</translation>
    </message>
    <message>
        <source>A PRCC measures only an effect that keeps one direction, and depends on the ranges.</source>
        <translation>PRCC วัดได้เฉพาะผลที่ไปในทิศทางเดียว และขึ้นกับช่วงค่าที่ใช้</translation>
    </message>
    <message>
        <source>The table is for the last time.</source>
        <translation>ตารางเป็นค่าที่เวลาสุดท้าย</translation>
    </message>
    <message>
        <source>Sobol, first order</source>
        <translation>โซโบลอันดับหนึ่ง</translation>
    </message>
    <message>
        <source>Sobol, total</source>
        <translation>โซโบลรวม</translation>
    </message>
    <message>
        <source>Local indices</source>
        <translation>ดัชนีเฉพาะที่</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>ฉบับปรับปรุง</translation>
    </message>
    <message>
        <source>At η = 1, with each series scaled by its size, and three changes each of ρ and β.</source>
        <translation>ที่ η = 1 โดยปรับแต่ละอนุกรมตามขนาด และให้ ρ กับ β เปลี่ยนค่าอย่างละสามครั้ง</translation>
    </message>
    <message>
        <source>Printed values</source>
        <translation>ค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>End of 2021</source>
        <translation>สิ้นปี 2564</translation>
    </message>
    <message>
        <source>Back analysis</source>
        <translation>การวิเคราะห์ย้อนกลับ</translation>
    </message>
    <message>
        <source>runs kept</source>
        <translation>จำนวนรอบที่ผ่านเกณฑ์</translation>
    </message>
    <message>
        <source>least θ within the ranges</source>
        <translation>θ ต่ำสุดภายในช่วงค่า</translation>
    </message>
    <message>
        <source>Plan %1, linear MPC</source>
        <translation>แผน %1, MPC เชิงเส้น</translation>
    </message>
    <message>
        <source>Plan %1, nonlinear MPC</source>
        <translation>แผน %1, MPC ไม่เชิงเส้น</translation>
    </message>
    <message>
        <source>lowest Iicu from week 12</source>
        <translation>Iicu ต่ำสุดตั้งแต่สัปดาห์ที่ 12</translation>
    </message>
    <message>
        <source>highest Iicu from week 12</source>
        <translation>Iicu สูงสุดตั้งแต่สัปดาห์ที่ 12</translation>
    </message>
    <message>
        <source>largest share left of an infected class</source>
        <translation>สัดส่วนที่เหลือมากที่สุดในกลุ่มผู้ติดเชื้อ</translation>
    </message>
    <message>
        <source>distancing at the end</source>
        <translation>การเว้นระยะห่างเมื่อจบแผน</translation>
    </message>
    <message>
        <source>With no tracing or quarantine</source>
        <translation>เมื่อไม่มีการติดตามและกักตัว</translation>
    </message>
    <message>
        <source>peak of Iicu</source>
        <translation>ค่าสูงสุดของ Iicu</translation>
    </message>
    <message>
        <source>day of the peak</source>
        <translation>วันที่ถึงค่าสูงสุด</translation>
    </message>
    <message>
        <source>Iicu at the endemic equilibrium</source>
        <translation>Iicu ที่จุดสมดุลภายใต้สภาวะโรคประจำถิ่น</translation>
    </message>
    <message>
        <source>R² of cases</source>
        <translation>R² ของผู้ป่วย</translation>
    </message>
    <message>
        <source>Fit to cases</source>
        <translation>ประมาณค่าจากผู้ป่วย</translation>
    </message>
    <message>
        <source>Fit to cases and deaths</source>
        <translation>ประมาณค่าจากผู้ป่วยและผู้เสียชีวิต</translation>
    </message>
    <message>
        <source>R² of deaths</source>
        <translation>R² ของผู้เสียชีวิต</translation>
    </message>
    <message>
        <source>We scale each series by its size, so that the deaths count.</source>
        <translation>เราปรับแต่ละอนุกรมตามขนาด เพื่อให้จำนวนผู้เสียชีวิตมีน้ำหนัก</translation>
    </message>
    <message>
        <source>Least distancing</source>
        <translation>การเว้นระยะห่างน้อยที่สุด</translation>
    </message>
    <message>
        <source>Weekly, with Iicu at most 1,920 from day 56.</source>
        <translation>รายสัปดาห์ โดย Iicu ไม่เกิน 1,920 ตั้งแต่วันที่ 56</translation>
    </message>
    <message>
        <source>days before Iicu can be under 1,920</source>
        <translation>จำนวนวันก่อนที่ Iicu จะต่ำกว่า 1,920 ได้</translation>
    </message>
    <message>
        <source>Dose %1</source>
        <translation>เข็มที่ %1</translation>
    </message>
    <message>
        <source>The printed R₀ of every dose uses the third dose&apos;s β and λ.</source>
        <translation>R₀ ที่ตีพิมพ์ของทุกเข็มใช้ β และ λ ของเข็มที่สาม</translation>
    </message>
    <message>
        <source>R₀ with its own β and λ</source>
        <translation>R₀ เมื่อใช้ β และ λ ของเข็มนั้น</translation>
    </message>
    <message>
        <source>Elasticity of R₀</source>
        <translation>ความยืดหยุ่นของ R₀</translation>
    </message>
    <message>
        <source>deaths in the model</source>
        <translation>ผู้เสียชีวิตในแบบจำลอง</translation>
    </message>
    <message>
        <source>λ = 1.544 a day means that most cases die.</source>
        <translation>λ = 1.544 ต่อวัน หมายความว่าผู้ป่วยส่วนใหญ่เสียชีวิต</translation>
    </message>
    <message>
        <source>deaths reported</source>
        <translation>ผู้เสียชีวิตที่รายงาน</translation>
    </message>
    <message>
        <source>best RMSD</source>
        <translation>RMSD ที่ดีที่สุด</translation>
    </message>
    <message>
        <source>Cases and deaths together, each scaled by its size, with six changes of β.</source>
        <translation>ใช้ผู้ป่วยและผู้เสียชีวิตร่วมกัน ปรับตามขนาด และให้ β เปลี่ยนค่าหกครั้ง</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>นโยบาย</translation>
    </message>
    <message>
        <source>Keep as a scenario</source>
        <translation>เก็บเป็นฉากทัศน์</translation>
    </message>
    <message>
        <source>Try ±10–20%</source>
        <translation>ลอง ±10–20%</translation>
    </message>
    <message>
        <source>change of the plan</source>
        <translation>การเปลี่ยนแผน</translation>
    </message>
    <message>
        <source>Limit on</source>
        <translation>จำกัดค่า</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>ไม่เกิน</translation>
    </message>
    <message>
        <source>Plan from</source>
        <translation>เริ่มแผน</translation>
    </message>
    <message>
        <source>Move every</source>
        <translation>ปรับทุก</translation>
    </message>
    <message>
        <source>All at once</source>
        <translation>ทั้งช่วงในครั้งเดียว</translation>
    </message>
    <message>
        <source>Nonlinear MPC</source>
        <translation>MPC ไม่เชิงเส้น</translation>
    </message>
    <message>
        <source>Linear MPC</source>
        <translation>MPC เชิงเส้น</translation>
    </message>
    <message>
        <source>Target for</source>
        <translation>ตั้งเป้าให้</translation>
    </message>
    <message>
        <source>What the plan may set</source>
        <translation>มาตรการที่แผนปรับได้</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>มาตรการ</translation>
    </message>
    <message>
        <source>Its cost</source>
        <translation>ต้นทุน</translation>
    </message>
    <message>
        <source>Largest change</source>
        <translation>เปลี่ยนได้ไม่เกิน</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>งบประมาณ</translation>
    </message>
    <message>
        <source>%1: draw to change it</source>
        <translation>%1: วาดเพื่อแก้ไข</translation>
    </message>
    <message>
        <source>Give a limit, such as the number of beds, and tick what the plan may set. It finds the least that must be done. Then drag the limit on the plot.</source>
        <translation>ระบุขีดจำกัด เช่น จำนวนเตียง และทำเครื่องหมายมาตรการที่แผนปรับได้ โปรแกรมจะหามาตรการน้อยที่สุดที่ต้องทำ จากนั้นลากเส้นขีดจำกัดบนกราฟได้</translation>
    </message>
    <message>
        <source>new scenario</source>
        <translation>ฉากทัศน์ใหม่</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>แผน %1</translation>
    </message>
    <message>
        <source>The plan is now on the Scenarios page.</source>
        <translation>แผนนี้อยู่ในหน้าฉากทัศน์แล้ว</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>ฉากทัศน์ %1</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>ปัจจุบัน</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>ความไม่แน่นอน</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>แถบของผลลัพธ์</translation>
    </message>
    <message>
        <source>Runs by chance</source>
        <translation>จำลองแบบสุ่ม</translation>
    </message>
    <message>
        <source>Sobol indices</source>
        <translation>ดัชนีโซโบล</translation>
    </message>
    <message>
        <source>Sequential ABC</source>
        <translation>ABC แบบลำดับ</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ค่าสูงสุด</translation>
    </message>
    <message>
        <source>Final value</source>
        <translation>ค่าสุดท้าย</translation>
    </message>
    <message>
        <source>Equilibrium</source>
        <translation>จุดสมดุล</translation>
    </message>
    <message>
        <source>Through time</source>
        <translation>ตามเวลา</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>ผลลัพธ์</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>จำนวนรอบ</translation>
    </message>
    <message>
        <source>Spread, %</source>
        <translation>ช่วงสุ่ม, %</translation>
    </message>
    <message>
        <source>Band, %</source>
        <translation>แถบ, %</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>ค่าเริ่มเลขสุ่ม</translation>
    </message>
    <message>
        <source>Every event, with no leaps</source>
        <translation>ทีละเหตุการณ์ ไม่กระโดดข้าม</translation>
    </message>
    <message>
        <source>Values to draw</source>
        <translation>ค่าที่จะสุ่ม</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>คำนวณ</translation>
    </message>
    <message>
        <source>Apply the best</source>
        <translation>ใช้ค่าที่ดีที่สุด</translation>
    </message>
    <message>
        <source>best run</source>
        <translation>รอบที่ดีที่สุด</translation>
    </message>
    <message>
        <source>Tick the values to draw, and press Run. They are drawn within the spread around each present value; or with no spread, from their whole ranges.</source>
        <translation>ทำเครื่องหมายค่าที่จะสุ่ม แล้วกด “คำนวณ” ค่าจะถูกสุ่มภายในช่วงสุ่มรอบค่าปัจจุบัน หรือจากช่วงค่าทั้งหมดหากเว้นว่าง</translation>
    </message>
    <message>
        <source>The data ±%1</source>
        <translation>ข้อมูล ±%1</translation>
    </message>
    <message>
        <source>whole ranges</source>
        <translation>ทั้งช่วงค่า</translation>
    </message>
    <message>
        <source>Fractional step</source>
        <translation>ขั้นเวลาของอันดับเศษส่วน</translation>
    </message>
    <message>
        <source>The compartments and observables to report.</source>
        <translation>กลุ่มประชากรและค่าสังเกตที่จะรายงาน</translation>
    </message>
    <message>
        <source>Run by chance: tau-leaping, or every event. Nothing is then drawn without --vary.</source>
        <translation>จำลองแบบสุ่ม ด้วย tau-leaping หรือทีละเหตุการณ์ โดยจะไม่สุ่มพารามิเตอร์หากไม่มี --vary</translation>
    </message>
    <message>
        <source>Do only the K-th of N parts, and print it for “merge”.</source>
        <translation>ทำเฉพาะส่วนที่ K จาก N ส่วน และพิมพ์ผลสำหรับ “merge”</translation>
    </message>
    <message>
        <source>Run an ensemble, and print its quantiles as CSV.</source>
        <translation>คำนวณหลายรอบ และพิมพ์ควอนไทล์เป็น CSV</translation>
    </message>
    <message>
        <source>Join shards into what one run of “sample” would print.</source>
        <translation>รวมส่วนย่อยให้ได้ผลเดียวกับการใช้ “sample” ครั้งเดียว</translation>
    </message>
    <message>
        <source>The quantity (r0).</source>
        <translation>ปริมาณที่สนใจ (r0)</translation>
    </message>
    <message>
        <source>Give Sobol indices instead.</source>
        <translation>ให้ดัชนีโซโบลแทน</translation>
    </message>
    <message>
        <source>Give local normalised indices instead.</source>
        <translation>ให้ดัชนีความอ่อนไหวเฉพาะที่แทน</translation>
    </message>
    <message>
        <source>Also write the sample as CSV.</source>
        <translation>เขียนตัวอย่างเป็น CSV ด้วย</translation>
    </message>
    <message>
        <source>Find which parameters matter, over a Latin hypercube.</source>
        <translation>หาว่าพารามิเตอร์ใดสำคัญ ด้วยการสุ่มแบบละตินไฮเปอร์คิวบ์</translation>
    </message>
    <message>
        <source>Keep the runs that stay within this share of the data (0.15).</source>
        <translation>เก็บรอบที่อยู่ภายในสัดส่วนนี้ของข้อมูล (0.15)</translation>
    </message>
    <message>
        <source>Tighten the tolerance by itself, by sequential ABC.</source>
        <translation>ลดเกณฑ์โดยอัตโนมัติ ด้วย ABC แบบลำดับ</translation>
    </message>
    <message>
        <source>Draw many runs, and keep those that follow the data.</source>
        <translation>สุ่มหลายรอบ และเก็บรอบที่สอดคล้องกับข้อมูล</translation>
    </message>
    <message>
        <source>A fixed step for a fractional order. By default it is halved until the curves settle.</source>
        <translation>ขั้นเวลาคงที่สำหรับอันดับเศษส่วน โดยปริยายจะลดลงครึ่งหนึ่งจนเส้นโค้งคงที่</translation>
    </message>
    <message>
        <source>A limit on a compartment or observable. May be repeated.</source>
        <translation>ขีดจำกัดของกลุ่มประชากรหรือค่าสังเกต ระบุซ้ำได้</translation>
    </message>
    <message>
        <source>When the plan starts.</source>
        <translation>เวลาที่เริ่มแผน</translation>
    </message>
    <message>
        <source>When the limits begin to hold.</source>
        <translation>เวลาที่ขีดจำกัดเริ่มมีผล</translation>
    </message>
    <message>
        <source>A level to hold. May be repeated.</source>
        <translation>ระดับที่ต้องการรักษาไว้ ระบุซ้ำได้</translation>
    </message>
    <message>
        <source>The parameters that the plan sets. By default, every control.</source>
        <translation>พารามิเตอร์ที่แผนปรับ โดยปริยายคือทุกตัวที่เป็น control</translation>
    </message>
    <message>
        <source>Plan the whole time at once, or again at each move.</source>
        <translation>วางแผนทั้งช่วงในครั้งเดียว หรือวางใหม่ทุกครั้งที่ปรับ</translation>
    </message>
    <message>
        <source>How many moves MPC looks ahead.</source>
        <translation>จำนวนครั้งของการปรับที่ MPC มองล่วงหน้า</translation>
    </message>
    <message>
        <source>The cost of an input&apos;s square (1).</source>
        <translation>ต้นทุนของกำลังสองของมาตรการ (1)</translation>
    </message>
    <message>
        <source>The cost of each squared change of an input.</source>
        <translation>ต้นทุนของกำลังสองของการเปลี่ยนมาตรการแต่ละครั้ง</translation>
    </message>
    <message>
        <source>The most that an input may change in one move.</source>
        <translation>ค่ามากที่สุดที่มาตรการเปลี่ยนได้ในครั้งเดียว</translation>
    </message>
    <message>
        <source>The most that an input may add up to over time.</source>
        <translation>ผลรวมตามเวลาที่มากที่สุดของมาตรการ</translation>
    </message>
    <message>
        <source>Try the plan with transmission 10% and 20% off.</source>
        <translation>ทดลองแผนเมื่อการแพร่เชื้อคลาดไป 10% และ 20%</translation>
    </message>
    <message>
        <source>Find the least that must be done to stay within limits.</source>
        <translation>หามาตรการน้อยที่สุดที่ทำให้อยู่ภายในขีดจำกัด</translation>
    </message>
    <message>
        <source>Compare a project&apos;s scenarios, or several models.</source>
        <translation>เปรียบเทียบฉากทัศน์ของโครงการ หรือหลายแบบจำลอง</translation>
    </message>
    <message>
        <source>Export a report…</source>
        <translation>ส่งออกรายงาน…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>คู่มือ</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>ย้อนกลับ</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>ถัดไป</translation>
    </message>
    <message>
        <source>Remove this step</source>
        <translation>ลบขั้นนี้</translation>
    </message>
    <message>
        <source>lesson step</source>
        <translation>ขั้นของบทเรียน</translation>
    </message>
    <message>
        <source>Scene and question</source>
        <translation>สถานการณ์และคำถาม (ภาษาอังกฤษ)</translation>
    </message>
    <message>
        <source>Sliders to show</source>
        <translation>แถบเลื่อนที่จะแสดง</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>บทเรียน</translation>
    </message>
    <message>
        <source>Start or end a &amp;presentation</source>
        <translation>เริ่มหรือจบการนำเสนอ (&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>วิธีใช้ (&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>คู่มือ (&amp;M)</translation>
    </message>
    <message>
        <source>Add a &amp;lesson step…</source>
        <translation>เพิ่มขั้นของบทเรียน (&amp;L)…</translation>
    </message>
    <message>
        <source>Write a report as PDF or HTML.</source>
        <translation>เขียนรายงานเป็น PDF หรือ HTML</translation>
    </message>
    <message>
        <source>The growth rate was not found: the model may be too large.</source>
        <translation>หาอัตราการเติบโตไม่ได้: แบบจำลองอาจใหญ่เกินไป</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>กำลังเขียน %1…</translation>
    </message>
    <message>
        <source>change of sampling settings</source>
        <translation>การเปลี่ยนการตั้งค่าการสุ่มตัวอย่าง</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>เทียบกับ</translation>
    </message>
    <message>
        <source>The open model</source>
        <translation>แบบจำลองที่เปิดอยู่</translation>
    </message>
    <message>
        <source>This project holds data that you imported.</source>
        <translation>โครงการนี้มีข้อมูลที่คุณนำเข้าไว้</translation>
    </message>
    <message>
        <source>Use this model with it</source>
        <translation>ใช้แบบจำลองนี้กับข้อมูลเดิม</translation>
    </message>
    <message>
        <source>Start a new project</source>
        <translation>เริ่มโครงการใหม่</translation>
    </message>
    <message>
        <source>change of model</source>
        <translation>การเปลี่ยนแบบจำลอง</translation>
    </message>
    <message>
        <source>Runs in which a compartment goes negative: %1. A flow keeps draining it when it is empty.</source>
        <translation>จำนวนรอบที่มีกลุ่มประชากรติดลบ: %1 มีการไหลที่ยังดึงออกแม้กลุ่มนั้นว่างแล้ว</translation>
    </message>
    <message>
        <source>R at the start = %1, given who is susceptible at t = 0.</source>
        <translation>R เมื่อเริ่มต้น = %1 ตามจำนวนผู้ที่ไวต่อการติดเชื้อ ณ t = 0</translation>
    </message>
    <message>
        <source>At a fractional order a small outbreak fades as a power of time, and has no halving time.</source>
        <translation>ที่อันดับเศษส่วน การระบาดขนาดเล็กจะลดลงตามกำลังของเวลา จึงไม่มีเวลาลดลงครึ่งหนึ่ง</translation>
    </message>
    <message>
        <source>Make it a “let”</source>
        <translation>เปลี่ยนเป็น “let”</translation>
    </message>
    <message>
        <source>Keep its starting value</source>
        <translation>คงค่าเริ่มต้นไว้</translation>
    </message>
    <message>
        <source>(%1 more: point here to see them.)</source>
        <translation>(มีอีก %1 รายการ ชี้ที่นี่เพื่อดู)</translation>
    </message>
    <message>
        <source>R at the start</source>
        <translation>R ณ จุดเริ่มต้น</translation>
    </message>
    <message>
        <source>R₀ (R at the start)</source>
        <translation>R₀ (R เมื่อเริ่มต้น)</translation>
    </message>
    <message>
        <source>Few are infected at the end, but each infects more than one, so another wave is coming.</source>
        <translation>เมื่อสิ้นสุดมีผู้ติดเชื้อน้อย แต่แต่ละรายแพร่เชื้อได้มากกว่าหนึ่งราย จึงจะมีระลอกใหม่ตามมา</translation>
    </message>
    <message>
        <source>Peak so far, %1</source>
        <translation>สูงสุดเท่าที่ผ่านมา %1</translation>
    </message>
    <message>
        <source>The most that these compartments hold together: %1.</source>
        <translation>ยอดรวมสูงสุดของกลุ่มต่อไปนี้: %1</translation>
    </message>
    <message>
        <source>New infections over the run, reinfections included, among %1. The share is of their number at the start.</source>
        <translation>การติดเชื้อใหม่ตลอดการรัน รวมการติดเชื้อซ้ำ ในกลุ่ม %1 สัดส่วนคิดจากจำนวนเมื่อเริ่มต้น</translation>
    </message>
    <message>
        <source>%1: at most %2, against a limit of %3.</source>
        <translation>%1: สูงสุด %2 เทียบกับขีดจำกัด %3</translation>
    </message>
    <message>
        <source>%1: %2 at the end, against a target of %3.</source>
        <translation>%1: %2 เมื่อจบแผน เทียบกับเป้าหมาย %3</translation>
    </message>
    <message>
        <source>Time with %1 over %2</source>
        <translation>เวลาที่ %1 เกิน %2</translation>
    </message>
    <message>
        <source>The figures are from %1 to %2.</source>
        <translation>ตัวเลขเหล่านี้นับตั้งแต่ %1 ถึง %2</translation>
    </message>
    <message>
        <source>In “%1”, %2 is above its limit by less than 0.1% for %3, which is not counted as time over it.</source>
        <translation>ใน “%1” ค่า %2 สูงกว่าขีดจำกัดไม่ถึง 0.1% เป็นเวลา %3 ซึ่งไม่นับเป็นเวลาที่เกินขีดจำกัด</translation>
    </message>
    <message>
        <source>The interval that a count&apos;s limit, target or peak is for (one unit of time). It may have a unit, as in “7 days”.</source>
        <translation>ช่วงเวลาที่ใช้กับขีดจำกัด เป้าหมาย หรือค่าสูงสุดของจำนวนนับ (หนึ่งหน่วยเวลา) ระบุหน่วยได้ เช่น “7 days”</translation>
    </message>
    <message>
        <source>The time between moves (7 units of time). It may have a unit, as in “7 days”.</source>
        <translation>เวลาระหว่างการปรับแต่ละครั้ง (7 หน่วยเวลา) ระบุหน่วยได้ เช่น “7 days”</translation>
    </message>
    <message>
        <source>The outbreak died out while it was still small in %1 of the runs (95%: %2 to %3).</source>
        <translation>การระบาดสิ้นสุดลงขณะที่ยังมีขนาดเล็ก ใน %1 ของรอบ (95%: %2 ถึง %3)</translation>
    </message>
    <message>
        <source>Shards from the first release hold each value only to 0.4%, which may be more than the spread of the runs. Run them again for finer quantiles.</source>
        <translation>ส่วนย่อยจากโปรแกรมรุ่นแรกเก็บแต่ละค่าได้ละเอียดเพียง 0.4% ซึ่งอาจมากกว่าการกระจายของรอบต่าง ๆ โปรดรันใหม่เพื่อให้ได้ควอนไทล์ที่ละเอียดขึ้น</translation>
    </message>
    <message>
        <source>The model&apos;s</source>
        <translation>ตามแบบจำลอง</translation>
    </message>
    <message>
        <source>Fit only so many of the latest points, with the model restarted there.</source>
        <translation>ประมาณค่าจากจุดล่าสุดตามจำนวนนี้เท่านั้น โดยเริ่มแบบจำลองใหม่ ณ จุดนั้น</translation>
    </message>
    <message>
        <source>Whether rows with the same time are parts of one count, or replicates.</source>
        <translation>แถวที่มีเวลาเดียวกันเป็นส่วนย่อยของยอดเดียวกัน หรือเป็นค่าวัดซ้ำ</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>หน่วยเวลา</translation>
    </message>
    <message>
        <source>Rows at one time</source>
        <translation>แถวที่มีเวลาเดียวกัน</translation>
    </message>
    <message>
        <source>Add them up</source>
        <translation>รวมเข้าด้วยกัน</translation>
    </message>
    <message>
        <source>Keep as replicates</source>
        <translation>เก็บเป็นค่าวัดซ้ำ</translation>
    </message>
    <message>
        <source>How many runs to draw.</source>
        <translation>จำนวนรอบที่จะสุ่ม</translation>
    </message>
    <message>
        <source>Runs in which a flow moves less than its formula says, because its source is empty: %1.</source>
        <translation>จำนวนรอบที่การไหลย้ายได้น้อยกว่าที่สูตรระบุเพราะกลุ่มต้นทางว่าง: %1</translation>
    </message>
    <message>
        <source>Runs that slide along a threshold or sink too deep to follow, and so are less exact: %1.</source>
        <translation>จำนวนรอบที่ค้างอยู่บนค่าขีดแบ่งหรือลดต่ำเกินกว่าจะติดตามได้ จึงแม่นยำน้อยลง: %1</translation>
    </message>
    <message>
        <source>The first period starts with the model. Each later one starts where the last ended, but a compartment with data starts at its first value.</source>
        <translation>ช่วงแรกเริ่มพร้อมแบบจำลอง ช่วงถัดไปเริ่มจากจุดที่ช่วงก่อนหน้าสิ้นสุด ยกเว้นกลุ่มประชากรที่มีข้อมูล ซึ่งเริ่มจากค่าแรกของข้อมูล</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>คอลัมน์ %1</translation>
    </message>
    <message>
        <source>The time between a script&apos;s rows (1).</source>
        <translation>เวลาระหว่างแถวของสคริปต์ (1)</translation>
    </message>
    <message>
        <source>No share of immunity is enough: the infection keeps itself going without the susceptible.</source>
        <translation>ไม่มีสัดส่วนภูมิคุ้มกันใดเพียงพอ เพราะการติดเชื้อดำรงอยู่ได้เองโดยไม่ต้องมีผู้ที่ไวต่อการติดเชื้อ</translation>
    </message>
    <message>
        <source>R₀ = %1. Where the fit begins, R at the start = %2.</source>
        <translation>R₀ = %1 ณ จุดเริ่มของการประมาณค่า R เมื่อเริ่มต้น = %2</translation>
    </message>
    <message>
        <source>Days in each count</source>
        <translation>จำนวนวันของแต่ละยอด</translation>
    </message>
    <message>
        <source>It starts on its date, even if the dates look like ends.</source>
        <translation>ยอดเริ่มนับในวันที่ระบุ แม้วันที่จะดูเหมือนวันสิ้นสุด</translation>
    </message>
    <message>
        <source>The time that each count covers, in days or as in 2weeks or 1month. May be repeated, for each column.</source>
        <translation>ช่วงเวลาที่แต่ละยอดครอบคลุม เป็นวัน หรือในรูป 2weeks หรือ 1month ระบุซ้ำสำหรับแต่ละคอลัมน์ได้</translation>
    </message>
    <message>
        <source>No formula for R₀ was found. FV⁻¹ may have too high a rank, the model may be too large, or a change at t = 0 may replace its values.</source>
        <translation>ไม่พบสูตรของ R₀ อาจเป็นเพราะ FV⁻¹ มีแรงก์สูงเกินไป แบบจำลองใหญ่เกินไป หรือมีการเปลี่ยนค่า ณ t = 0</translation>
    </message>
    <message>
        <source>The indices are too uncertain to rely on, and may fall outside 0 to 1. Use more samples.</source>
        <translation>ดัชนีมีความไม่แน่นอนสูงเกินกว่าจะเชื่อถือได้ และอาจอยู่นอกช่วง 0 ถึง 1 ให้เพิ่มจำนวนตัวอย่าง</translation>
    </message>
    <message>
        <source>At a fractional order this total fades with the model&apos;s memory, and is not a count of events.</source>
        <translation>ที่อันดับเศษส่วน ยอดนี้จะจางลงตามความจำของแบบจำลอง และไม่ใช่จำนวนเหตุการณ์</translation>
    </message>
    <message>
        <source>From Sunday (MMWR)</source>
        <translation>เริ่มวันอาทิตย์ (MMWR)</translation>
    </message>
    <message>
        <source>From Monday (ISO)</source>
        <translation>เริ่มวันจันทร์ (ISO)</translation>
    </message>
    <message>
        <source>From the first Sunday</source>
        <translation>นับจากวันอาทิตย์แรก</translation>
    </message>
    <message>
        <source>From 1 January</source>
        <translation>นับจาก 1 มกราคม</translation>
    </message>
    <message>
        <source>As in a spreadsheet</source>
        <translation>แบบโปรแกรมตารางคำนวณ</translation>
    </message>
    <message>
        <source>Calendar years</source>
        <translation>ปีปฏิทิน</translation>
    </message>
    <message>
        <source>Fiscal: named for the end</source>
        <translation>ปีงบประมาณ: เรียกตามปีที่จบ</translation>
    </message>
    <message>
        <source>Seasons: named for the start</source>
        <translation>ฤดูกาล: เรียกตามปีที่เริ่ม</translation>
    </message>
    <message>
        <source>Use the parts</source>
        <translation>ใช้แถวย่อย</translation>
    </message>
    <message>
        <source>Use the total</source>
        <translation>ใช้ยอดรวม</translation>
    </message>
    <message>
        <source>No row is a total</source>
        <translation>ไม่มีแถวใดเป็นยอดรวม</translation>
    </message>
    <message>
        <source>Join split numbers</source>
        <translation>ต่อตัวเลขที่ถูกแยก</translation>
    </message>
    <message>
        <source>Ignore extra cells</source>
        <translation>ไม่ใช้ช่องที่เกิน</translation>
    </message>
    <message>
        <source>Leave the row out</source>
        <translation>ไม่ใช้แถวนั้น</translation>
    </message>
    <message>
        <source>Other readings</source>
        <translation>การอ่านแบบอื่น</translation>
    </message>
    <message>
        <source>Calendar and layout</source>
        <translation>ปฏิทินและการจัดวาง</translation>
    </message>
    <message>
        <source>Year, if rows have none</source>
        <translation>ปี หากแถวไม่ระบุ</translation>
    </message>
    <message>
        <source>The years are</source>
        <translation>ชนิดของปี</translation>
    </message>
    <message>
        <source>First month or week</source>
        <translation>เดือนหรือสัปดาห์แรก</translation>
    </message>
    <message>
        <source>Hours ahead of UTC</source>
        <translation>ชั่วโมงที่เร็วกว่า UTC</translation>
    </message>
    <message>
        <source>Time runs</source>
        <translation>เวลาเรียง</translation>
    </message>
    <message>
        <source>Down the rows</source>
        <translation>ลงตามแถว</translation>
    </message>
    <message>
        <source>Across the header</source>
        <translation>ตามหัวตาราง</translation>
    </message>
    <message>
        <source>Totals among parts</source>
        <translation>ยอดรวมที่ปนแถวย่อย</translation>
    </message>
    <message>
        <source>Empty labels</source>
        <translation>ป้ายชื่อที่ว่าง</translation>
    </message>
    <message>
        <source>Stay empty</source>
        <translation>คงว่างไว้</translation>
    </message>
    <message>
        <source>Repeat the one above</source>
        <translation>ใช้ตามช่องบน</translation>
    </message>
    <message>
        <source>Rows too long</source>
        <translation>แถวที่ยาวเกิน</translation>
    </message>
    <message>
        <source>Choose among the possible readings…</source>
        <translation>เลือกการอ่านที่เป็นไปได้…</translation>
    </message>
    <message>
        <source>%1: %2 points from %3 to %4, with a sum of %5</source>
        <translation>%1: %2 จุด ตั้งแต่ %3 ถึง %4 ผลรวม %5</translation>
    </message>
    <message>
        <source>The column of dates or times, by name or number; or YEAR+WEEK, YEAR+MONTH or START+END.</source>
        <translation>คอลัมน์วันที่หรือเวลา ระบุด้วยชื่อหรือลำดับ หรือ YEAR+WEEK, YEAR+MONTH หรือ START+END</translation>
    </message>
    <message>
        <source>The unit of times that are plain numbers, or such as 202301. By default, what their heading says.</source>
        <translation>หน่วยของเวลาที่เป็นตัวเลขล้วน หรือแบบ 202301 โดยปริยายใช้ตามหัวคอลัมน์</translation>
    </message>
    <message>
        <source>How the weeks of a year are numbered.</source>
        <translation>วิธีนับลำดับสัปดาห์ในหนึ่งปี</translation>
    </message>
    <message>
        <source>The year of weeks, months or days that name none; of several, the first.</source>
        <translation>ปีของสัปดาห์ เดือน หรือวันที่ไม่ระบุปี หากมีหลายปีให้ระบุปีแรก</translation>
    </message>
    <message>
        <source>A fiscal year is named for the year in which it ends, and a season for that in which it begins.</source>
        <translation>ปีงบประมาณเรียกตามปีที่สิ้นสุด ส่วนฤดูกาลเรียกตามปีที่เริ่ม</translation>
    </message>
    <message>
        <source>The month or week with which a fiscal year or a season begins.</source>
        <translation>เดือนหรือสัปดาห์แรกของปีงบประมาณหรือฤดูกาล</translation>
    </message>
    <message>
        <source>How far local time is ahead, for times that are given in UTC.</source>
        <translation>เวลาท้องถิ่นเร็วกว่าเท่าใด สำหรับเวลาที่ระบุเป็น UTC</translation>
    </message>
    <message>
        <source>Whether time runs down the rows or across the header.</source>
        <translation>เวลาเรียงลงตามแถว หรือเรียงตามหัวตาราง</translation>
    </message>
    <message>
        <source>Where a total stands among its parts, which to use. With add, no row is a total.</source>
        <translation>เมื่อยอดรวมปนกับแถวย่อย ให้ใช้อย่างใด หากระบุ add จะไม่ถือว่าแถวใดเป็นยอดรวม</translation>
    </message>
    <message>
        <source>Whether an empty cell in the first columns repeats the one above it.</source>
        <translation>ช่องว่างในคอลัมน์แรก ๆ ใช้ค่าตามช่องบนหรือไม่</translation>
    </message>
    <message>
        <source>For a row with too many cells: join split numbers, pass over the extra cells, or leave it out.</source>
        <translation>สำหรับแถวที่มีช่องเกิน: ต่อตัวเลขที่ถูกแยก ไม่ใช้ช่องที่เกิน หรือไม่ใช้แถวนั้น</translation>
    </message>
    <message>
        <source>Readouts</source>
        <translation>ค่าสรุป</translation>
    </message>
    <message>
        <source>Drawn evenly, with the seed %1: %2.</source>
        <translation>สุ่มแบบสม่ำเสมอ ด้วยค่าเริ่มเลขสุ่ม %1: %2</translation>
    </message>
    <message>
        <source>Fit separately the periods that these dates or times, or the model&apos;s change points, divide.</source>
        <translation>ประมาณค่าแยกตามช่วงที่แบ่งด้วยวันที่หรือเวลาเหล่านี้ หรือด้วยจุดเปลี่ยนของแบบจำลอง</translation>
    </message>
    <message>
        <source>Also write the fit as .csv, .json, .xlsx or .tex; or the fitted model as .epi or .episiam.</source>
        <translation>เขียนผลการประมาณค่าเป็น .csv, .json, .xlsx หรือ .tex ด้วย หรือเขียนแบบจำลองที่ประมาณค่าแล้วเป็น .epi หรือ .episiam</translation>
    </message>
    <message>
        <source>Every command takes --help, --json, and --lang th or en.</source>
        <translation>ทุกคำสั่งรับ --help, --json และ --lang th หรือ en</translation>
    </message>
    <message>
        <source>Draw the equilibria against this parameter. --show picks a compartment.</source>
        <translation>วาดจุดสมดุลเทียบกับพารามิเตอร์นี้ เลือกกลุ่มได้ด้วย --show</translation>
    </message>
    <message>
        <source>Draw the phase plane of two compartments, or the phase line of one.</source>
        <translation>วาดระนาบเฟสของสองกลุ่ม หรือเส้นเฟสของกลุ่มเดียว</translation>
    </message>
    <message>
        <source>Draw R₀ over the ranges of two parameters.</source>
        <translation>วาด R₀ ตลอดช่วงของพารามิเตอร์สองตัว</translation>
    </message>
    <message>
        <source>Draw the model&apos;s Rₜ through time.</source>
        <translation>วาด Rₜ ของแบบจำลองตามเวลา</translation>
    </message>
    <message>
        <source>The figure&apos;s title.</source>
        <translation>ชื่อรูป</translation>
    </message>
    <message>
        <source>The label of the horizontal axis.</source>
        <translation>ชื่อแกนนอน</translation>
    </message>
    <message>
        <source>The label of the vertical axis.</source>
        <translation>ชื่อแกนตั้ง</translation>
    </message>
    <message>
        <source>Print the figure&apos;s numbers as JSON. No file is then needed.</source>
        <translation>พิมพ์ตัวเลขของรูปเป็น JSON โดยไม่ต้องระบุไฟล์</translation>
    </message>
    <message>
        <source>The compartment or observable whose peak is compared.</source>
        <translation>กลุ่มหรือค่าสังเกตที่จะเปรียบเทียบจุดสูงสุด</translation>
    </message>
    <message>
        <source>Also write the result&apos;s tables, as .csv, .xlsx, .tex or .json.</source>
        <translation>เขียนตารางของผลลัพธ์เป็น .csv, .xlsx, .tex หรือ .json ด้วย</translation>
    </message>
    <message>
        <source>Also draw its figures, as .png, .svg or .pdf, with -2, -3 and so on for all but the first; or give their numbers as .json.</source>
        <translation>วาดรูปของผลลัพธ์เป็น .png, .svg หรือ .pdf ด้วย โดยรูปถัดจากรูปแรกต่อท้ายชื่อด้วย -2, -3 ตามลำดับ หรือให้ตัวเลขของรูปเป็น .json</translation>
    </message>
    <message>
        <source>What to draw. By default, what a project says, or else every parameter that has a range.</source>
        <translation>ค่าที่จะสุ่ม หากไม่ระบุจะใช้ตามโครงการ หรือทุกพารามิเตอร์ที่มีช่วง</translation>
    </message>
    <message>
        <source>Draw only within this share of each present value, such as 0.2; or with “none”, from the whole ranges.</source>
        <translation>สุ่มเฉพาะภายในสัดส่วนนี้รอบค่าปัจจุบัน เช่น 0.2 หรือใช้ “none” เพื่อสุ่มจากทั้งช่วง</translation>
    </message>
    <message>
        <source>Give the readouts: R₀, the peak, the final size and the match with the data.</source>
        <translation>แสดงค่าสรุป: R₀ จุดสูงสุด ขนาดสุดท้ายของการระบาด และความสอดคล้องกับข้อมูล</translation>
    </message>
    <message>
        <source>Also write the study, with its figures, as .pdf or .html.</source>
        <translation>เขียนงานวิจัยพร้อมรูปเป็น .pdf หรือ .html ด้วย</translation>
    </message>
    <message>
        <source>Time between rows</source>
        <translation>ระยะเวลาระหว่างแถว</translation>
    </message>
    <message>
        <source>Draw values too</source>
        <translation>สุ่มค่าพารามิเตอร์ด้วย</translation>
    </message>
    <message>
        <source>Rows are %1 apart. To change that, see the solver settings.</source>
        <translation>แต่ละแถวห่างกัน %1 เปลี่ยนได้ที่การตั้งค่าตัวแก้สมการ</translation>
    </message>
    <message>
        <source>Also write the plan as a table or .json, the model with its plan as .epi, or the project with the plan as a scenario as .episiam.</source>
        <translation>เขียนแผนเป็นตารางหรือ .json ด้วย หรือเขียนแบบจำลองพร้อมแผนเป็น .epi หรือโครงการที่มีแผนเป็นฉากทัศน์เป็น .episiam</translation>
    </message>
    <message>
        <source>In the table, a count covers the step that ends at its row.</source>
        <translation>ในตาราง จำนวนนับครอบคลุมช่วงเวลาที่สิ้นสุดที่แถวนั้น</translation>
    </message>
    <message>
        <source>Change this series…</source>
        <translation>เปลี่ยนอนุกรมนี้…</translation>
    </message>
    <message>
        <source>Add another series from this table…</source>
        <translation>เพิ่มอนุกรมอื่นจากตารางนี้…</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>ยังไม่เปรียบเทียบ</translation>
    </message>
    <message>
        <source>Save the whole table in the project</source>
        <translation>บันทึกทั้งตารางไว้ในโครงการ</translation>
    </message>
    <message>
        <source>The whole table will be saved in the project, with every row and column. If it holds personal details, untick that.</source>
        <translation>ทั้งตารางจะถูกบันทึกไว้ในโครงการ รวมทุกแถวและทุกคอลัมน์ หากมีข้อมูลส่วนบุคคล โปรดเอาเครื่องหมายถูกออก</translation>
    </message>
    <message>
        <source>Save only the series in a project, and not the whole tables.</source>
        <translation>บันทึกเฉพาะอนุกรมลงในโครงการ โดยไม่บันทึกทั้งตาราง</translation>
    </message>
    <message>
        <source>A table, the name of one that the project keeps, or “thailand” for the built-in series.</source>
        <translation>ตาราง ชื่อตารางที่โครงการเก็บไว้ หรือ “thailand” สำหรับอนุกรมในตัว</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>แบบจำลองใหม่: %1</translation>
    </message>
    <message>
        <source>%1M</source>
        <translation>%1 ล้าน</translation>
    </message>
    <message>
        <source>%1k</source>
        <translation>%1 พัน</translation>
    </message>
    <message>
        <source>%1 hundred thousand</source>
        <translation>%1 แสน</translation>
    </message>
    <message>
        <source>%1 ten thousand</source>
        <translation>%1 หมื่น</translation>
    </message>
    <message>
        <source>Fewer warnings</source>
        <translation>ย่อคำเตือน</translation>
    </message>
    <message>
        <source>Warnings: %1 more</source>
        <translation>คำเตือนอีก %1 ข้อ</translation>
    </message>
    <message>
        <source>On the full model, the plan passes a limit slightly, by less than the %1 that is allowed.</source>
        <translation>เมื่อใช้แบบจำลองเต็ม แผนเกินขีดจำกัดเล็กน้อย แต่น้อยกว่า %1 ที่ยอมให้เกินได้</translation>
    </message>
    <message>
        <source>Some values lie outside the range that you set.</source>
        <translation>มีบางค่าอยู่นอกช่วงที่คุณกำหนด</translation>
    </message>
    <message>
        <source>Your title, labels or ranges were for other curves, and are not used.</source>
        <translation>ชื่อรูป ชื่อแกน หรือช่วงที่คุณกำหนดเป็นของเส้นกราฟอื่น จึงไม่ได้นำมาใช้</translation>
    </message>
    <message>
        <source>[out of date] %1</source>
        <translation>[ไม่เป็นปัจจุบัน] %1</translation>
    </message>
    <message>
        <source>Several as</source>
        <translation>รวมหลายรูปเป็น</translation>
    </message>
    <message>
        <source>Curves on common axes</source>
        <translation>เส้นกราฟบนแกนร่วมกัน</translation>
    </message>
    <message>
        <source>Edit the figure…</source>
        <translation>แก้ไขรูป…</translation>
    </message>
    <message>
        <source>Edit the figure</source>
        <translation>แก้ไขรูป</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ไม่มี</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>แกนนอน</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>แกนตั้ง</translation>
    </message>
    <message>
        <source>Legend and colours</source>
        <translation>คำอธิบายสัญลักษณ์และสี</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>ตำแหน่ง</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>ด้านบน</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>ด้านล่าง</translation>
    </message>
    <message>
        <source>On the right</source>
        <translation>ด้านขวา</translation>
    </message>
    <message>
        <source>Inside, top left</source>
        <translation>ในกรอบ มุมบนซ้าย</translation>
    </message>
    <message>
        <source>Inside, top right</source>
        <translation>ในกรอบ มุมบนขวา</translation>
    </message>
    <message>
        <source>Inside, bottom left</source>
        <translation>ในกรอบ มุมล่างซ้าย</translation>
    </message>
    <message>
        <source>Inside, bottom right</source>
        <translation>ในกรอบ มุมล่างขวา</translation>
    </message>
    <message>
        <source>No legend</source>
        <translation>ไม่แสดง</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>ตัวอย่าง</translation>
    </message>
    <message>
        <source>Clear all edits</source>
        <translation>ล้างการแก้ไขทั้งหมด</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>ตกลง</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ป้ายชื่อ</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>น้ำเงิน</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>ส้ม</translation>
    </message>
    <message>
        <source>Vermilion</source>
        <translation>แดงส้ม</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>เขียว</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>ชมพู</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>ฟ้า</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>ดำ</translation>
    </message>
    <message>
        <source>Another colour…</source>
        <translation>สีอื่น…</translation>
    </message>
    <message>
        <source>Its usual colour</source>
        <translation>สีตามปกติ</translation>
    </message>
    <message>
        <source>Name in the legend</source>
        <translation>ชื่อในคำอธิบายสัญลักษณ์</translation>
    </message>
    <message>
        <source>not in the legend</source>
        <translation>ไม่แสดงในคำอธิบายสัญลักษณ์</translation>
    </message>
    <message>
        <source>change of figure</source>
        <translation>การแก้ไขรูป</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>แก้ไข…</translation>
    </message>
    <message>
        <source>The saved range reaches zero, which a logarithmic scale cannot. That end is not used.</source>
        <translation>ช่วงที่บันทึกไว้ครอบคลุมถึงศูนย์ ซึ่งสเกลลอการิทึมแสดงไม่ได้ จึงไม่ใช้ปลายช่วงด้านนั้น</translation>
    </message>
    <message>
        <source>not identifiable: %1</source>
        <translation>ระบุค่าไม่ได้: %1</translation>
    </message>
    <message>
        <source>%1 is not identifiable</source>
        <translation>%1 ระบุค่าไม่ได้</translation>
    </message>
    <message>
        <source>fitted, with no interval</source>
        <translation>ค่าประมาณ ยังไม่มีช่วง</translation>
    </message>
    <message>
        <source>The data fit about as well with quite other values. Do not quote this one alone.</source>
        <translation>ค่าอื่นที่ต่างไปมากก็เข้ากับข้อมูลได้ดีพอกัน อย่าอ้างอิงค่านี้เพียงค่าเดียว</translation>
    </message>
    <message>
        <source>the scenario “%1”</source>
        <translation>ฉากทัศน์ “%1”</translation>
    </message>
    <message>
        <source>the limit on %1</source>
        <translation>ขีดจำกัดของ %1</translation>
    </message>
    <message>
        <source>the target for %1</source>
        <translation>เป้าหมายของ %1</translation>
    </message>
    <message>
        <source>what the plan may set, and when</source>
        <translation>สิ่งที่แผนปรับได้ และช่วงเวลาของแผน</translation>
    </message>
    <message>
        <source>the plan that was drawn by hand</source>
        <translation>แผนที่วาดด้วยมือ</translation>
    </message>
    <message>
        <source>the fitted values, and the record of applied fits (%1)</source>
        <translation>ค่าที่ประมาณได้ และบันทึกการประมาณค่าที่นำไปใช้แล้ว (%1)</translation>
    </message>
    <message>
        <source>the lesson</source>
        <translation>บทเรียน</translation>
    </message>
    <message>
        <source>This plan was drawn by hand.</source>
        <translation>แผนนี้วาดด้วยมือ</translation>
    </message>
    <message>
        <source>This result was too large to be saved whole. Run it again for its figures and long tables.</source>
        <translation>ผลลัพธ์นี้ใหญ่เกินกว่าจะบันทึกได้ทั้งหมด ให้คำนวณอีกครั้งเพื่อดูรูปและตารางยาว</translation>
    </message>
    <message>
        <source>The saved result is damaged, and cannot be shown. Run it again.</source>
        <translation>ผลลัพธ์ที่บันทึกไว้เสียหายและแสดงไม่ได้ ให้คำนวณอีกครั้ง</translation>
    </message>
    <message>
        <source>Out of date: the settings have changed since these results.</source>
        <translation>ไม่เป็นปัจจุบัน: การตั้งค่าเปลี่ยนไปหลังจากได้ผลลัพธ์นี้</translation>
    </message>
    <message>
        <source>Out of date: the model or its data has changed since these results.</source>
        <translation>ไม่เป็นปัจจุบัน: แบบจำลองหรือข้อมูลเปลี่ยนไปหลังจากได้ผลลัพธ์นี้</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>สำรวจ</translation>
    </message>
    <message>
        <source>These do not suit the other model, and would be removed:</source>
        <translation>สิ่งต่อไปนี้ใช้กับแบบจำลองใหม่ไม่ได้ และจะถูกนำออก:</translation>
    </message>
    <message>
        <source>The rest of the project is kept, and Undo brings everything back.</source>
        <translation>ส่วนอื่นของโครงการยังอยู่ครบ และคำสั่งเลิกทำจะนำทุกอย่างกลับมา</translation>
    </message>
    <message>
        <source>Change the model</source>
        <translation>เปลี่ยนแบบจำลอง</translation>
    </message>
    <message>
        <source>What it changes</source>
        <translation>สิ่งที่เปลี่ยน</translation>
    </message>
    <message>
        <source>+ For a period</source>
        <translation>+ เฉพาะช่วงเวลา</translation>
    </message>
    <message>
        <source>+ From the start</source>
        <translation>+ ตั้งแต่เริ่ม</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>รายการ</translation>
    </message>
    <message>
        <source>%1 from the start</source>
        <translation>%1 ตั้งแต่เริ่ม</translation>
    </message>
    <message>
        <source>Remove this change</source>
        <translation>ลบรายการนี้</translation>
    </message>
    <message>
        <source>It holds the moves of a plan (%1).</source>
        <translation>ฉากทัศน์นี้มีการปรับค่าตามแผน (%1 ครั้ง)</translation>
    </message>
    <message>
        <source>Drag a bar or its ends on the plot. Where bars for one parameter overlap, the one that began later holds.</source>
        <translation>ลากแถบหรือปลายแถบบนกราฟได้ หากแถบของพารามิเตอร์เดียวกันซ้อนกัน จะใช้แถบที่เริ่มทีหลัง</translation>
    </message>
    <message>
        <source>A scenario is laid over the model, and changes no other result.</source>
        <translation>ฉากทัศน์ซ้อนทับอยู่บนแบบจำลอง และไม่เปลี่ยนผลลัพธ์อื่นใด</translation>
    </message>
    <message>
        <source>change of a scenario</source>
        <translation>การแก้ไขฉากทัศน์</translation>
    </message>
    <message>
        <source>Discard the drawing</source>
        <translation>ทิ้งแผนที่วาด</translation>
    </message>
    <message>
        <source>Method and targets</source>
        <translation>วิธีและเป้าหมาย</translation>
    </message>
    <message>
        <source>Costs and bounds</source>
        <translation>ต้นทุนและขอบเขต</translation>
    </message>
    <message>
        <source>drawing of the plan</source>
        <translation>การวาดแผน</translation>
    </message>
    <message>
        <source>Pin a copy of the model as it is</source>
        <translation>ตรึงสำเนาแบบจำลองปัจจุบัน</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>เปรียบเทียบ</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>ฉากทัศน์</translation>
    </message>
    <message>
        <source>%1 (pinned copy)</source>
        <translation>%1 (สำเนาที่ตรึงไว้)</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>ฉากทัศน์ใหม่</translation>
    </message>
    <message>
        <source>Copy %1</source>
        <translation>สำเนา %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>เพิ่มเติม</translation>
    </message>
    <message>
        <source>Press Run, to play the outbreak out many times by chance.</source>
        <translation>กด “คำนวณ” เพื่อจำลองการระบาดแบบสุ่มหลายครั้ง</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>แถบเลื่อน</translation>
    </message>
    <message>
        <source>Show or hide the &amp;sliders</source>
        <translation>แสดงหรือซ่อนแถบเลื่อน</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>พื้นที่ทำงาน</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>รายละเอียด</translation>
    </message>
    <message>
        <source>Initial values</source>
        <translation>ค่าเริ่มต้น</translation>
    </message>
    <message>
        <source>change of unit</source>
        <translation>การเปลี่ยนหน่วย</translation>
    </message>
    <message>
        <source>change of meaning</source>
        <translation>การเปลี่ยนความหมาย</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>รวม</translation>
    </message>
    <message>
        <source>Find a compartment</source>
        <translation>ค้นหากลุ่มประชากร</translation>
    </message>
    <message>
        <source>Compartment %1</source>
        <translation>กลุ่ม %1</translation>
    </message>
    <message>
        <source>Flow %1</source>
        <translation>การไหล %1</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>พารามิเตอร์ %1</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>ภายนอก</translation>
    </message>
    <message>
        <source>Add a compartment to the diagram, and its details show here.</source>
        <translation>เพิ่มกลุ่มประชากรในแผนภาพ แล้วรายละเอียดจะแสดงที่นี่</translation>
    </message>
    <message>
        <source>What to inspect</source>
        <translation>สิ่งที่จะดูรายละเอียด</translation>
    </message>
    <message>
        <source>In Thai</source>
        <translation>ภาษาไทย</translation>
    </message>
    <message>
        <source>Low end of the range</source>
        <translation>ปลายล่างของช่วง</translation>
    </message>
    <message>
        <source>High end of the range</source>
        <translation>ปลายบนของช่วง</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>ค่าเริ่มต้น</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>อัตรา</translation>
    </message>
    <message>
        <source>%1 is a new parameter.</source>
        <translation>%1 เป็นพารามิเตอร์ใหม่</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>เฉลย</translation>
    </message>
    <message>
        <source>Move this step earlier</source>
        <translation>เลื่อนขั้นนี้ขึ้นก่อน</translation>
    </message>
    <message>
        <source>Move this step later</source>
        <translation>เลื่อนขั้นนี้ไปทีหลัง</translation>
    </message>
    <message>
        <source>Edit this step</source>
        <translation>แก้ไขขั้นนี้</translation>
    </message>
    <message>
        <source>Add a step after it</source>
        <translation>เพิ่มขั้นถัดจากนี้</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>แก้ไข</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>เฉลย: %1</translation>
    </message>
    <message>
        <source>The question in Thai</source>
        <translation>คำถามเป็นภาษาไทย</translation>
    </message>
    <message>
        <source>A model answer, hidden until it is asked for</source>
        <translation>เฉลย (ภาษาอังกฤษ) ซึ่งซ่อนไว้จนกว่าจะกดดู</translation>
    </message>
    <message>
        <source>The answer in Thai</source>
        <translation>เฉลยเป็นภาษาไทย</translation>
    </message>
    <message>
        <source>Keep the step</source>
        <translation>เก็บขั้นนี้</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>คำถาม</translation>
    </message>
    <message>
        <source>Take the present values and workspace</source>
        <translation>ใช้ค่าและพื้นที่ทำงานปัจจุบัน</translation>
    </message>
    <message>
        <source>Write the question first.</source>
        <translation>เขียนคำถามก่อน</translation>
    </message>
    <message>
        <source>Swap with the earlier result</source>
        <translation>สลับกับผลลัพธ์ก่อนหน้า</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>ตัวแก้สมการ</translation>
    </message>
    <message>
        <source>Data for %1</source>
        <translation>ข้อมูลสำหรับ %1</translation>
    </message>
    <message>
        <source>Bounds of %1</source>
        <translation>ขอบเขตของ %1</translation>
    </message>
    <message>
        <source>The whole ranges</source>
        <translation>ทั้งช่วง</translation>
    </message>
    <message>
        <source>Serial interval: mean, in days</source>
        <translation>ระยะห่างระหว่างวันเริ่มป่วย: ค่าเฉลี่ย (วัน)</translation>
    </message>
    <message>
        <source>Serial interval: standard deviation</source>
        <translation>ระยะห่างระหว่างวันเริ่มป่วย: ส่วนเบี่ยงเบนมาตรฐาน</translation>
    </message>
    <message>
        <source>Drawn by hand</source>
        <translation>วาดเอง</translation>
    </message>
    <message>
        <source>Time between moves</source>
        <translation>เวลาระหว่างการปรับแต่ละครั้ง</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>ต้นทุน</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>การตั้งค่า</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>การตั้งค่า</translation>
    </message>
    <message>
        <source>Export a report</source>
        <translation>ส่งออกรายงาน</translation>
    </message>
    <message>
        <source>A report always holds the plot, the model, its values and R₀. Tick the results to add.</source>
        <translation>รายงานจะมีกราฟ แบบจำลอง ค่าต่าง ๆ และ R₀ เสมอ โปรดเลือกผลลัพธ์ที่ต้องการเพิ่ม</translation>
    </message>
    <message>
        <source>change of report</source>
        <translation>การแก้ไขรายงาน</translation>
    </message>
    <message>
        <source>The report&apos;s title.</source>
        <translation>ชื่อรายงาน</translation>
    </message>
    <message>
        <source>The best run&apos;s root mean square errors</source>
        <translation>รากของค่าคลาดเคลื่อนกำลังสองเฉลี่ยของการจำลองที่ดีที่สุด</translation>
    </message>
    <message>
        <source>θ sums the squared errors over all the points. With their mean in each series, and no weights, the best run&apos;s error (RMSE) is %1.</source>
        <translation>θ รวมค่าคลาดเคลื่อนกำลังสองของทุกจุด หากใช้ค่าเฉลี่ยในแต่ละชุดข้อมูลและไม่ถ่วงน้ำหนัก ค่าคลาดเคลื่อน (RMSE) ของการจำลองที่ดีที่สุดคือ %1</translation>
    </message>
    <message>
        <source>The linear controller is given the full model&apos;s state before each move.</source>
        <translation>ตัวควบคุมเชิงเส้นได้รับสถานะของแบบจำลองเต็มก่อนการปรับมาตรการทุกครั้ง</translation>
    </message>
    <message>
        <source>Steering its own linear model, it ends with %1 at %2.</source>
        <translation>เมื่อควบคุมแบบจำลองเชิงเส้นของตนเอง %1 จะจบที่ %2</translation>
    </message>
    <message>
        <source>Linear model</source>
        <translation>แบบจำลองเชิงเส้น</translation>
    </message>
    <message>
        <source>With feedback</source>
        <translation>มีการป้อนกลับ</translation>
    </message>
    <message>
        <source>Give linear MPC the full model&apos;s state at each move, and list its matrices. With -o, a table holds those, and an .epi the linear model.</source>
        <translation>ป้อนสถานะของแบบจำลองเต็มให้ MPC เชิงเส้นทุกครั้งที่ปรับมาตรการ และแสดงเมทริกซ์ของมัน เมื่อใช้ -o ไฟล์ตารางจะเก็บเมทริกซ์ และไฟล์ .epi จะเก็บแบบจำลองเชิงเส้น</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>รูปที่ %1</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>ตารางที่ %1</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>หัวข้อ %1</translation>
    </message>
    <message>
        <source>Equations %1</source>
        <translation>สมการที่ %1</translation>
    </message>
    <message>
        <source>Our addition %1</source>
        <translation>ส่วนที่เราเพิ่ม %1</translation>
    </message>
    <message>
        <source>The question</source>
        <translation>คำถาม</translation>
    </message>
    <message>
        <source>What the paper found</source>
        <translation>สิ่งที่งานวิจัยพบ</translation>
    </message>
    <message>
        <source>What reproduces</source>
        <translation>สิ่งที่คำนวณซ้ำได้ตรงกัน</translation>
    </message>
    <message>
        <source>Our improvement</source>
        <translation>ส่วนที่เราปรับปรุง</translation>
    </message>
    <message>
        <source>θ, active</source>
        <translation>θ กำลังรักษา</translation>
    </message>
    <message>
        <source>θ, recovered</source>
        <translation>θ หายป่วย</translation>
    </message>
    <message>
        <source>θ, dead</source>
        <translation>θ เสียชีวิต</translation>
    </message>
    <message>
        <source>θ, vaccinated</source>
        <translation>θ ได้รับวัคซีน</translation>
    </message>
    <message>
        <source>θ, total</source>
        <translation>θ รวม</translation>
    </message>
    <message>
        <source>vaccinated after ten days</source>
        <translation>ผู้ได้รับวัคซีนหลังสิบวัน</translation>
    </message>
    <message>
        <source>Under our assumptions, the printed values vaccinate %1 people in ten days.</source>
        <translation>ภายใต้ข้อสมมติของเรา ค่าที่ตีพิมพ์ทำให้มีผู้ได้รับวัคซีน %1 คนในสิบวัน</translation>
    </message>
    <message>
        <source>The bands of ±15% around the data, with the best of 10,000 draws and the spread of the nearest. Runs inside the band of each series: %1, %2, %3 and %4. Inside all four: %5.</source>
        <translation>แถบ ±15% รอบข้อมูล พร้อมการจำลองที่ดีที่สุดจากการสุ่ม 10,000 ครั้ง และการกระจายของการจำลองที่ใกล้ที่สุด จำนวนการจำลองที่อยู่ในแถบของแต่ละชุดข้อมูลคือ %1, %2, %3 และ %4 ส่วนที่อยู่ในทั้งสี่แถบมี %5</translation>
    </message>
    <message>
        <source>A band of ±15% allows the vaccinated an error of at most %1, which every run in the paper&apos;s Table 2 exceeds. Its filter may have been looser than we read it.</source>
        <translation>แถบ ±15% ยอมให้ค่าคลาดเคลื่อนของผู้ได้รับวัคซีนไม่เกิน %1 ซึ่งทุกการจำลองในตารางที่ 2 ของบทความเกินค่านี้ เกณฑ์คัดกรองของบทความอาจหลวมกว่าที่เราเข้าใจ</translation>
    </message>
    <message>
        <source>largest θ of V within the band</source>
        <translation>θ สูงสุดของ V ภายในแถบ</translation>
    </message>
    <message>
        <source>θ of the best draw</source>
        <translation>θ ของการสุ่มที่ดีที่สุด</translation>
    </message>
    <message>
        <source>Other draws, or our assumptions, may account for it.</source>
        <translation>อาจเกิดจากการสุ่มที่ต่างกัน หรือจากข้อสมมติของเรา</translation>
    </message>
    <message>
        <source>best order of that draw</source>
        <translation>อันดับที่ดีที่สุดของการสุ่มนั้น</translation>
    </message>
    <message>
        <source>Ours is another draw than the paper&apos;s, and each may have its own best order.</source>
        <translation>การสุ่มของเราไม่ใช่ชุดเดียวกับของบทความ และแต่ละชุดอาจมีอันดับที่ดีที่สุดต่างกัน</translation>
    </message>
    <message>
        <source>Its 40 kept runs do not reproduce: we keep %1 of 10,000. %2</source>
        <translation>การจำลอง 40 ครั้งที่ผ่านเกณฑ์คำนวณซ้ำได้ไม่ตรงกัน ของเราผ่าน %1 จาก 10,000 ครั้ง %2</translation>
    </message>
    <message>
        <source>It is a sketch of the sampling, with no result to recompute.</source>
        <translation>เป็นแผนภาพอธิบายการสุ่ม ไม่มีผลให้คำนวณซ้ำ</translation>
    </message>
    <message>
        <source>It is a sketch of the filter, with no result to recompute.</source>
        <translation>เป็นแผนภาพอธิบายการคัดกรอง ไม่มีผลให้คำนวณซ้ำ</translation>
    </message>
    <message>
        <source>The root mean square error θ of each series. We read the paper&apos;s columns of the dead and the vaccinated as swapped, since deaths were in thousands and doses in millions.</source>
        <translation>รากของค่าคลาดเคลื่อนกำลังสองเฉลี่ย θ ของแต่ละชุดข้อมูล เราอ่านว่าคอลัมน์ผู้เสียชีวิตกับผู้ได้รับวัคซีนของบทความสลับกัน เพราะผู้เสียชีวิตอยู่ในหลักพัน ส่วนวัคซีนอยู่ในหลักล้าน</translation>
    </message>
    <message>
        <source>The paper&apos;s best</source>
        <translation>ค่าที่ดีที่สุดของบทความ</translation>
    </message>
    <message>
        <source>The highest of its 40</source>
        <translation>ค่าสูงสุดใน 40 ครั้ง</translation>
    </message>
    <message>
        <source>Our fit</source>
        <translation>ค่าประมาณของเรา</translation>
    </message>
    <message>
        <source>Our draw %1</source>
        <translation>การสุ่มของเรา ลำดับที่ %1</translation>
    </message>
    <message>
        <source>The tolerance is the spread of the paper&apos;s own 40 runs.</source>
        <translation>เกณฑ์ยอมรับคือช่วงกระจายของการจำลอง 40 ครั้งของบทความเอง</translation>
    </message>
    <message>
        <source>share of θ² that is V</source>
        <translation>สัดส่วนของ θ² ที่มาจาก V</translation>
    </message>
    <message>
        <source>θ of V over the days with a report</source>
        <translation>θ ของ V เฉพาะวันที่มีรายงาน</translation>
    </message>
    <message>
        <source>Our data has no doses on 27 of the 184 days. The other rows count those as no error.</source>
        <translation>ข้อมูลของเราไม่มียอดวัคซีน 27 วันจาก 184 วัน แถวอื่นนับว่าวันเหล่านั้นไม่มีค่าคลาดเคลื่อน</translation>
    </message>
    <message>
        <source>Our best draw</source>
        <translation>การสุ่มที่ดีที่สุดของเรา</translation>
    </message>
    <message>
        <source>The model against the data: (A) to (D) at our fit, with Q + H as the active cases; (E) all four series at the printed values of Table 3.</source>
        <translation>แบบจำลองเทียบกับข้อมูล (A) ถึง (D) ที่ค่าประมาณของเรา โดยให้ Q + H เป็นผู้ป่วยที่กำลังรักษา (E) ข้อมูลทั้งสี่ชุดที่ค่าที่ตีพิมพ์ในตารางที่ 3</translation>
    </message>
    <message>
        <source>best order</source>
        <translation>อันดับที่ดีที่สุด</translation>
    </message>
    <message>
        <source>The other values were fitted at order 1, which favours it.</source>
        <translation>ค่าอื่น ๆ ประมาณที่อันดับ 1 อันดับนี้จึงได้เปรียบ</translation>
    </message>
    <message>
        <source>Its printed parameters do not reproduce. %1 Nor do we find its gain at order 0.9: with our fit, the best order is %2.</source>
        <translation>ค่าพารามิเตอร์ที่ตีพิมพ์คำนวณซ้ำได้ไม่ตรงกัน %1 และเราไม่พบว่าอันดับ 0.9 ดีกว่า เมื่อใช้ค่าประมาณของเรา อันดับที่ดีที่สุดคือ %2</translation>
    </message>
    <message>
        <source>θ at each order, with the other values held at our fit. The last two columns are the total at the values of Table 3, and as the paper gives it.</source>
        <translation>θ ที่แต่ละอันดับ โดยตรึงค่าอื่นไว้ที่ค่าประมาณของเรา สองคอลัมน์สุดท้ายคือค่ารวมที่ค่าในตารางที่ 3 และค่ารวมตามที่บทความให้ไว้</translation>
    </message>
    <message>
        <source>The curves at each order from 0.5 to 1, with the other values held at our fit.</source>
        <translation>เส้นโค้งที่แต่ละอันดับตั้งแต่ 0.5 ถึง 1 โดยตรึงค่าอื่นไว้ที่ค่าประมาณของเรา</translation>
    </message>
    <message>
        <source>The projection to the end of 2021, at our fit, beside what was later reported. The table has the last day, and also the printed values at order 0.9 and the repaired model below.</source>
        <translation>การคาดการณ์ถึงสิ้นปี 2564 ที่ค่าประมาณของเรา เทียบกับที่รายงานจริงในภายหลัง ตารางแสดงค่าของวันสุดท้าย รวมทั้งผลจากค่าที่ตีพิมพ์ที่อันดับ 0.9 และจากแบบจำลองฉบับปรับปรุงด้านล่าง</translation>
    </message>
    <message>
        <source>deaths at our fit</source>
        <translation>ผู้เสียชีวิตที่ค่าประมาณของเรา</translation>
    </message>
    <message>
        <source>deaths in the repaired model</source>
        <translation>ผู้เสียชีวิตในแบบจำลองฉบับปรับปรุง</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>รายงานจริง</translation>
    </message>
    <message>
        <source>Nearly all of the total θ is the error of the vaccinated: they are counted in millions, and a constant ρ cannot follow a roll-out that speeds up.</source>
        <translation>θ รวมเกือบทั้งหมดเป็นค่าคลาดเคลื่อนของผู้ได้รับวัคซีน เพราะมีจำนวนในหลักล้าน และ ρ ที่คงที่ตามการฉีดวัคซีนที่เร่งขึ้นไม่ทัน</translation>
    </message>
    <message>
        <source>We scale each series by its size, and let ρ and β change three times each. At order 1, the lowest R² of the four series is then %1, and θ is %2. With 18 free values, this describes the curves, and does not measure each rate.</source>
        <translation>เราปรับสเกลข้อมูลแต่ละชุดตามขนาด และให้ ρ กับ β เปลี่ยนอย่างละสามครั้ง ที่อันดับ 1 ค่า R² ที่ต่ำที่สุดของทั้งสี่ชุดเท่ากับ %1 และ θ เท่ากับ %2 เนื่องจากมีค่าอิสระ 18 ค่า ผลนี้จึงเป็นการบรรยายเส้นโค้ง ไม่ใช่การวัดอัตราแต่ละตัว</translation>
    </message>
    <message>
        <source>A fractional model, fitted by back analysis</source>
        <translation>แบบจำลองอันดับเศษส่วน ที่ประมาณค่าด้วยการวิเคราะห์ย้อนกลับ</translation>
    </message>
    <message>
        <source>Sioofy Khoojine, Mahsuli, Shadabfar, Hosseini and Kordestani (2022), “A proposed fractional dynamic system and Monte Carlo-based back analysis for simulating the spreading profile of COVID-19”.</source>
        <translation>Sioofy Khoojine, Mahsuli, Shadabfar, Hosseini และ Kordestani (2022), “A proposed fractional dynamic system and Monte Carlo-based back analysis for simulating the spreading profile of COVID-19”</translation>
    </message>
    <message>
        <source>Does a fractional order help a model of nine classes to follow Thailand&apos;s active cases, recoveries, deaths and first doses, from 28 February to 30 August 2021? The paper draws 10,000 sets of values, keeps the runs that stay near the data, and then varies the order of the best.</source>
        <translation>อันดับเศษส่วนช่วยให้แบบจำลองเก้ากลุ่มตามจำนวนผู้ป่วยที่กำลังรักษา ผู้หายป่วย ผู้เสียชีวิต และวัคซีนเข็มแรกของไทย ระหว่าง 28 กุมภาพันธ์ถึง 30 สิงหาคม 2564 ได้ดีขึ้นหรือไม่ บทความสุ่มค่า 10,000 ชุด เก็บการจำลองที่อยู่ใกล้ข้อมูล แล้วปรับอันดับของชุดที่ดีที่สุด</translation>
    </message>
    <message>
        <source>It does not give λ(t), κ(t) or the initial state, so we assume them, as each model&apos;s text shows. Any difference below may come from those assumptions.</source>
        <translation>บทความไม่ได้ให้ λ(t), κ(t) และสถานะเริ่มต้น เราจึงสมมติขึ้นดังที่แสดงในข้อความของแต่ละแบบจำลอง ความต่างใด ๆ ต่อไปนี้อาจมาจากข้อสมมติเหล่านั้น</translation>
    </message>
    <message>
        <source>Forty runs were kept. The best had a total root mean square error θ of 3,520,000, which fell to 2,580,000 at order 0.9. It projected 4,300 active cases, 4.65 million recoveries and 36,000 deaths by the end of 2021.</source>
        <translation>มีการจำลองผ่านเกณฑ์ 40 ครั้ง ครั้งที่ดีที่สุดมีรากของค่าคลาดเคลื่อนกำลังสองเฉลี่ยรวม θ เท่ากับ 3,520,000 และลดเหลือ 2,580,000 ที่อันดับ 0.9 บทความคาดว่าเมื่อสิ้นปี 2564 จะมีผู้ป่วยที่กำลังรักษา 4,300 ราย ผู้หายป่วย 4.65 ล้านราย และผู้เสียชีวิต 36,000 ราย</translation>
    </message>
    <message>
        <source>The model. Every derivative is Caputo&apos;s, of the order η.</source>
        <translation>แบบจำลอง อนุพันธ์ทุกตัวเป็นอนุพันธ์คาปูโตอันดับ η</translation>
    </message>
    <message>
        <source>The ranges from which the values are drawn, with the printed best.</source>
        <translation>ช่วงที่ใช้สุ่มค่า พร้อมค่าที่ดีที่สุดตามที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>By the paper&apos;s definition: explained over total variance.</source>
        <translation>ตามนิยามของบทความ คือความแปรปรวนที่อธิบายได้หารด้วยความแปรปรวนทั้งหมด</translation>
    </message>
    <message>
        <source>On these 16 days that ratio passes 1. The printed value may be for a longer period.</source>
        <translation>ใน 16 วันนี้อัตราส่วนดังกล่าวเกิน 1 ค่าที่ตีพิมพ์อาจคำนวณจากช่วงเวลาที่ยาวกว่า</translation>
    </message>
    <message>
        <source>R² as 1 − SSE/SST</source>
        <translation>R² แบบ 1 − SSE/SST</translation>
    </message>
    <message>
        <source>The paper does not say how it found its standard error, and may have used another.</source>
        <translation>บทความไม่ระบุวิธีหาค่าคลาดเคลื่อนมาตรฐาน และอาจใช้วิธีอื่น</translation>
    </message>
    <message>
        <source>Computed interval</source>
        <translation>ช่วงที่คำนวณได้</translation>
    </message>
    <message>
        <source>The forecasts of both models and their errors reproduce, when x₀ and x_b are the totals two days and one day before.</source>
        <translation>ค่าพยากรณ์และค่าคลาดเคลื่อนของแบบจำลองทั้งสองคำนวณซ้ำได้ตรงกัน เมื่อให้ x₀ และ x_b เป็นยอดสะสมของสองวันก่อนและหนึ่งวันก่อน</translation>
    </message>
    <message>
        <source>Model 2&apos;s larger error comes from equations 13 and 14, which multiply where the algebra divides. Corrected, its RMSPE is %1, the same as model 1&apos;s.</source>
        <translation>ค่าคลาดเคลื่อนที่มากกว่าของแบบจำลองที่ 2 มาจากสมการที่ 13 และ 14 ซึ่งใช้การคูณในจุดที่ควรหาร เมื่อแก้แล้ว RMSPE เท่ากับ %1 เช่นเดียวกับแบบจำลองที่ 1</translation>
    </message>
    <message>
        <source>A forecast should stand beside a baseline. Repeating yesterday&apos;s total has an RMSPE of %1, against model 1&apos;s %2, so on these quiet days the model adds almost nothing to it.</source>
        <translation>การพยากรณ์ควรเทียบกับเกณฑ์พื้นฐาน การใช้ยอดของเมื่อวานซ้ำให้ RMSPE เท่ากับ %1 ส่วนแบบจำลองที่ 1 ให้ %2 ในช่วงที่การระบาดสงบนี้ แบบจำลองจึงแทบไม่ได้ดีกว่าเกณฑ์ดังกล่าว</translation>
    </message>
    <message>
        <source>Both models over the data, each day forecast from the two before it. Model 2 follows equation 14 as it is printed.</source>
        <translation>แบบจำลองทั้งสองเทียบกับข้อมูล โดยพยากรณ์แต่ละวันจากสองวันก่อนหน้า แบบจำลองที่ 2 ใช้สมการที่ 14 ตามที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>Cumulative cases</source>
        <translation>ผู้ติดเชื้อสะสม</translation>
    </message>
    <message>
        <source>Model 2 as printed, and with equation 14 corrected.</source>
        <translation>แบบจำลองที่ 2 ตามที่ตีพิมพ์ และเมื่อแก้สมการที่ 14 แล้ว</translation>
    </message>
    <message>
        <source>The printed formula gives a ceiling of %1. The removal that gives the cap M is kM(P − M).</source>
        <translation>สูตรที่ตีพิมพ์ให้เพดาน %1 การคัดแยกออกที่ให้เพดาน M คือ kM(P − M)</translation>
    </message>
    <message>
        <source>Its equilibria and their stability reproduce. It does not print the removal R, so we take the one that gives its N and T.</source>
        <translation>จุดสมดุลและเสถียรภาพคำนวณซ้ำได้ตรงกัน บทความไม่ได้ตีพิมพ์ค่าการคัดแยกออก R เราจึงใช้ค่าที่ให้ N และ T ตามบทความ</translation>
    </message>
    <message>
        <source>The phase line of model 2. Growth stops at T = %1 and N = %2, and is fastest at %3.</source>
        <translation>เส้นเฟสของแบบจำลองที่ 2 การเติบโตหยุดที่ T = %1 และ N = %2 และเร็วที่สุดที่ %3</translation>
    </message>
    <message>
        <source>Model 1 from several starts, at the printed k. Each curve approaches P.</source>
        <translation>แบบจำลองที่ 1 จากค่าเริ่มต้นหลายค่า ที่ค่า k ตามที่ตีพิมพ์ ทุกเส้นลู่เข้าสู่ P</translation>
    </message>
    <message>
        <source>Model 2 from several starts: (A) those above T approach N; (B) close up, those below T fall to zero.</source>
        <translation>แบบจำลองที่ 2 จากค่าเริ่มต้นหลายค่า (A) ค่าที่สูงกว่า T ลู่เข้าสู่ N (B) เมื่อขยายดู ค่าที่ต่ำกว่า T ลดลงเป็นศูนย์</translation>
    </message>
    <message>
        <source>Near the threshold</source>
        <translation>ใกล้ค่าขีดแบ่ง</translation>
    </message>
    <message>
        <source>The forecasts do not use k, and the printed k means growth of 120 a day. Fitted to the first wave, the curve itself has a growth rate kP of %1 a day and a ceiling of %2, with R² = %3.</source>
        <translation>ค่าพยากรณ์ไม่ได้ใช้ k และ k ที่ตีพิมพ์หมายถึงอัตราการเติบโต 120 ต่อวัน เมื่อประมาณค่าจากระลอกแรก เส้นโค้งมีอัตราการเติบโต kP เท่ากับ %1 ต่อวัน และเพดาน %2 โดยได้ R² = %3</translation>
    </message>
    <message>
        <source>One logistic curve through the whole first wave, with k, P and the start fitted.</source>
        <translation>เส้นโค้งลอจิสติกเส้นเดียวตลอดระลอกแรก โดยประมาณค่า k, P และค่าเริ่มต้น</translation>
    </message>
    <message>
        <source>Logistic forecasts of the first wave</source>
        <translation>การพยากรณ์ระลอกแรกด้วยแบบจำลองลอจิสติก</translation>
    </message>
    <message>
        <source>Areepong and Sunthornwat (2021), Science, Engineering and Health Studies 15, 21020004.</source>
        <translation>Areepong และ Sunthornwat (2021), Science, Engineering and Health Studies 15, 21020004</translation>
    </message>
    <message>
        <source>How well does logistic growth forecast Thailand&apos;s total cases in 2020? Model 1 grows towards a ceiling P. Model 2 also has a constant removal R, for recoveries and deaths. Each forecasts one day ahead, for 9 to 24 August.</source>
        <translation>การเติบโตแบบลอจิสติกพยากรณ์ผู้ติดเชื้อสะสมของไทยในปี 2563 ได้ดีเพียงใด แบบจำลองที่ 1 เติบโตเข้าหาเพดาน P แบบจำลองที่ 2 เพิ่มการคัดแยกออกในอัตราคงที่ R แทนผู้หายป่วยและผู้เสียชีวิต ทั้งสองแบบพยากรณ์ล่วงหน้าหนึ่งวัน สำหรับวันที่ 9 ถึง 24 สิงหาคม</translation>
    </message>
    <message>
        <source>Model 1 forecast far better, with an RMSPE of 0.001521 against 0.172782. Model 2 has a stable ceiling at 3,981 cases, and a threshold at 19, below which cases die out.</source>
        <translation>แบบจำลองที่ 1 พยากรณ์ได้ดีกว่ามาก โดยมี RMSPE 0.001521 เทียบกับ 0.172782 แบบจำลองที่ 2 มีเพดานที่เสถียรที่ 3,981 ราย และมีค่าขีดแบ่งที่ 19 ราย ซึ่งหากต่ำกว่านี้การระบาดจะยุติ</translation>
    </message>
    <message>
        <source>Model 2. With R = 0 it is model 1.</source>
        <translation>แบบจำลองที่ 2 ซึ่งเมื่อ R = 0 จะเป็นแบบจำลองที่ 1</translation>
    </message>
    <message>
        <source>On the linearised model, as in the paper.</source>
        <translation>บนแบบจำลองที่ทำให้เป็นเชิงเส้น ตามบทความ</translation>
    </message>
    <message>
        <source>highest weekly Iicu</source>
        <translation>Iicu รายสัปดาห์สูงสุด</translation>
    </message>
    <message>
        <source>lowest Iicu from week 25</source>
        <translation>Iicu ต่ำสุดตั้งแต่สัปดาห์ที่ 25</translation>
    </message>
    <message>
        <source>highest Iicu from week 25</source>
        <translation>Iicu สูงสุดตั้งแต่สัปดาห์ที่ 25</translation>
    </message>
    <message>
        <source>Plan %1, with feedback</source>
        <translation>แผนที่ %1 มีการป้อนกลับ</translation>
    </message>
    <message>
        <source>lowest Iicu after week 6</source>
        <translation>Iicu ต่ำสุดหลังสัปดาห์ที่ 6</translation>
    </message>
    <message>
        <source>highest Iicu after week 6</source>
        <translation>Iicu สูงสุดหลังสัปดาห์ที่ 6</translation>
    </message>
    <message>
        <source>Plan %1, with no feedback</source>
        <translation>แผนที่ %1 ไม่มีการป้อนกลับ</translation>
    </message>
    <message>
        <source>The plans start with %1 in the ICU, far from the %2 of the equilibrium at which the model is linearised, so we also try the controller on the full model. Given the true state each week, it keeps the ICU between %3 and %4 after week 6.</source>
        <translation>แผนเริ่มเมื่อมีผู้ป่วยไอซียู %1 ราย ซึ่งห่างจาก %2 ราย ณ จุดสมดุลที่ใช้ทำให้เป็นเชิงเส้น เราจึงทดลองตัวควบคุมนี้บนแบบจำลองเต็มด้วย เมื่อได้รับสถานะจริงทุกสัปดาห์ ตัวควบคุมรักษาผู้ป่วยไอซียูไว้ระหว่าง %3 ถึง %4 รายหลังสัปดาห์ที่ 6</translation>
    </message>
    <message>
        <source>The ICU empties only if the linear plan is replayed with no feedback, which is no fault of the controller.</source>
        <translation>ไอซียูจะว่างก็ต่อเมื่อนำแผนเชิงเส้นมาใช้ซ้ำโดยไม่มีการป้อนกลับ ซึ่งไม่ใช่ข้อบกพร่องของตัวควบคุม</translation>
    </message>
    <message>
        <source>Our nonlinear controller plans on the full model itself. From week 12 it keeps the ICU between %1 and %2.</source>
        <translation>ตัวควบคุมไม่เชิงเส้นของเราวางแผนบนแบบจำลองเต็มโดยตรง ตั้งแต่สัปดาห์ที่ 12 รักษาผู้ป่วยไอซียูไว้ระหว่าง %1 ถึง %2 ราย</translation>
    </message>
    <message>
        <source>On the linearised model. The paper gives no weights for the classes; we scale each by its size at the start.</source>
        <translation>บนแบบจำลองที่ทำให้เป็นเชิงเส้น บทความไม่ได้ให้น้ำหนักของแต่ละกลุ่ม เราจึงปรับสเกลด้วยขนาดของกลุ่ม ณ จุดเริ่มต้น</translation>
    </message>
    <message>
        <source>The schedule of plan %1.</source>
        <translation>กำหนดการของแผนที่ %1</translation>
    </message>
    <message>
        <source>The model linearised at its endemic equilibrium, A and B, and made discrete for moves a week and two weeks apart. The paper defines these matrices, and does not print them.</source>
        <translation>แบบจำลองที่ทำให้เป็นเชิงเส้น ณ จุดสมดุลของสภาวะโรคประจำถิ่น คือ A และ B และรูปเวลาไม่ต่อเนื่องสำหรับการปรับมาตรการทุกหนึ่งและสองสัปดาห์ บทความนิยามเมทริกซ์เหล่านี้ แต่ไม่ได้ตีพิมพ์ค่า</translation>
    </message>
    <message>
        <source>The ICU on the full model: under the paper&apos;s controller with feedback, under its linear plan with none, and under our nonlinear controller. (D) The distancing that the paper&apos;s controller chooses with feedback, in plan 1.</source>
        <translation>ผู้ป่วยไอซียูบนแบบจำลองเต็ม ภายใต้ตัวควบคุมของบทความเมื่อมีการป้อนกลับ ภายใต้แผนเชิงเส้นเมื่อไม่มีการป้อนกลับ และภายใต้ตัวควบคุมไม่เชิงเส้นของเรา (D) การเว้นระยะห่างที่ตัวควบคุมของบทความเลือกเมื่อมีการป้อนกลับ ในแผนที่ 1</translation>
    </message>
    <message>
        <source>With no feedback</source>
        <translation>ไม่มีการป้อนกลับ</translation>
    </message>
    <message>
        <source>The beds as a limit, not a level to hold: the least distancing that keeps to it from day 56 has Σu² = %1. Even total distancing needs %2 days to bring the ICU under it.</source>
        <translation>เมื่อถือจำนวนเตียงเป็นขีดจำกัด ไม่ใช่ระดับที่ต้องรักษา การเว้นระยะห่างน้อยที่สุดที่ไม่เกินขีดจำกัดตั้งแต่วันที่ 56 มี Σu² = %1 แม้เว้นระยะห่างเต็มที่ก็ต้องใช้ %2 วันกว่าผู้ป่วยไอซียูจะต่ำกว่าขีดจำกัด</translation>
    </message>
    <message>
        <source>The printed values. The ranges are those of our sliders.</source>
        <translation>ค่าที่ตีพิมพ์ ส่วนช่วงค่าเป็นช่วงของแถบเลื่อนของเรา</translation>
    </message>
    <message>
        <source>Planning isolation and vaccination by predictive control</source>
        <translation>การวางแผนแยกกักและฉีดวัคซีนด้วยการควบคุมเชิงทำนาย</translation>
    </message>
    <message>
        <source>Jankhonkhan and Sawangtong (2021), Axioms 10, 274.</source>
        <translation>Jankhonkhan และ Sawangtong (2021), Axioms 10, 274</translation>
    </message>
    <message>
        <source>What schedule of distancing, masks, tracing and vaccination would control the epidemic over the 28 weeks from 19 August 2021? The paper fits a model with quarantine and intensive care, linearises it at its endemic equilibrium, and steers that linear model by model predictive control (MPC).</source>
        <translation>กำหนดการเว้นระยะห่าง สวมหน้ากาก ติดตามผู้สัมผัส และฉีดวัคซีนแบบใดจะควบคุมการระบาดได้ใน 28 สัปดาห์นับจาก 19 สิงหาคม 2564 บทความประมาณค่าแบบจำลองที่มีการกักตัวและไอซียู ทำให้เป็นเชิงเส้น ณ จุดสมดุลของสภาวะโรคประจำถิ่น แล้วควบคุมแบบจำลองเชิงเส้นนั้นด้วยการควบคุมเชิงทำนายด้วยแบบจำลอง (MPC)</translation>
    </message>
    <message>
        <source>R₀ is 1.23. Plan 1 brings the ICU down to its 1,920 beds. Plan 2 takes every infected class near zero with no vaccine, but its measures must go on. Plan 3 adds vaccination, and can then relax them.</source>
        <translation>R₀ เท่ากับ 1.23 แผนที่ 1 ลดผู้ป่วยไอซียูลงมาเท่ากับ 1,920 เตียงที่มี แผนที่ 2 ลดผู้ติดเชื้อทุกกลุ่มจนใกล้ศูนย์โดยไม่ใช้วัคซีน แต่ต้องคงมาตรการต่อไป แผนที่ 3 เพิ่มการฉีดวัคซีน จึงผ่อนมาตรการได้</translation>
    </message>
    <message>
        <source>The model, with its quarantined, isolated and intensive-care classes.</source>
        <translation>แบบจำลอง ซึ่งมีกลุ่มที่กักตัว กลุ่มที่ถูกแยกกัก และกลุ่มในไอซียู</translation>
    </message>
    <message>
        <source>Plans 2 and 3 reproduce too: every infected class ends near zero. With no vaccine, distancing is still %1 at the end; with vaccination it is %2.</source>
        <translation>แผนที่ 2 และ 3 ก็คำนวณซ้ำได้ตรงกัน ผู้ติดเชื้อทุกกลุ่มจบลงใกล้ศูนย์ เมื่อไม่มีวัคซีน การเว้นระยะห่างตอนท้ายยังอยู่ที่ %1 และเมื่อมีวัคซีนอยู่ที่ %2</translation>
    </message>
    <message>
        <source>hold the ICU at 1,920, with weekly moves.</source>
        <translation>รักษาผู้ป่วยไอซียูไว้ที่ 1,920 ราย โดยปรับมาตรการทุกสัปดาห์</translation>
    </message>
    <message>
        <source>bring the infected to zero, with moves every two weeks and no vaccine.</source>
        <translation>ลดผู้ติดเชื้อให้เป็นศูนย์ โดยปรับมาตรการทุกสองสัปดาห์และไม่ใช้วัคซีน</translation>
    </message>
    <message>
        <source>the same, with vaccination.</source>
        <translation>เช่นเดียวกัน แต่มีการฉีดวัคซีน</translation>
    </message>
    <message>
        <source>total sum of squares</source>
        <translation>ผลรวมกำลังสองทั้งหมด</translation>
    </message>
    <message>
        <source>Taken over the model&apos;s values, not the data&apos;s.</source>
        <translation>คำนวณจากค่าของแบบจำลอง ไม่ใช่จากข้อมูล</translation>
    </message>
    <message>
        <source>With the total sum of squares over the model&apos;s values, as the report seems to take it, R² is %1.</source>
        <translation>หากคำนวณผลรวมกำลังสองทั้งหมดจากค่าของแบบจำลอง ดังที่รายงานน่าจะทำ จะได้ R² เท่ากับ %1</translation>
    </message>
    <message>
        <source>I can never pass %1, which is S + E + I at the start, but the data reaches %2.</source>
        <translation>I เกิน %1 ซึ่งเป็น S + E + I ณ จุดเริ่มต้นไม่ได้ แต่ข้อมูลขึ้นไปถึง %2</translation>
    </message>
    <message>
        <source>Fitted as the report does, with no bounds.</source>
        <translation>ประมาณค่าแบบเดียวกับรายงาน โดยไม่มีขอบเขต</translation>
    </message>
    <message>
        <source>%1: I against weekly new cases, (A) at the starting values and (B) at the printed fit, where R² is %2.</source>
        <translation>%1: I เทียบกับผู้ติดเชื้อรายใหม่รายสัปดาห์ (A) ที่ค่าเริ่มต้น และ (B) ที่ค่าประมาณที่ตีพิมพ์ ซึ่งได้ R² เท่ากับ %2</translation>
    </message>
    <message>
        <source>Before fitting</source>
        <translation>ก่อนประมาณค่า</translation>
    </message>
    <message>
        <source>Weeks 1–6 with β set to 0.5 by hand, which brings β/α above 1. R² becomes %1.</source>
        <translation>สัปดาห์ที่ 1–6 เมื่อกำหนด β เป็น 0.5 เอง ซึ่งทำให้ β/α มากกว่า 1 และได้ R² เท่ากับ %1</translation>
    </message>
    <message>
        <source>The report&apos;s model. βSI is not divided by the population, and time is in weeks.</source>
        <translation>แบบจำลองของรายงาน βSI ไม่ได้หารด้วยจำนวนประชากร และเวลามีหน่วยเป็นสัปดาห์</translation>
    </message>
    <message>
        <source>The values from which the report starts.</source>
        <translation>ค่าที่รายงานใช้เป็นจุดเริ่มต้น</translation>
    </message>
    <message>
        <source>R² after fitting</source>
        <translation>R² หลังประมาณค่า</translation>
    </message>
    <message>
        <source>After fitting</source>
        <translation>หลังประมาณค่า</translation>
    </message>
    <message>
        <source>We fit one SEIR over the true population, with βSI/N, new cases as the flow into I, and six changes of β. Over weeks 2–39 it reaches R² = %1, with β/γ between %2 and %3.</source>
        <translation>เราประมาณค่า SEIR แบบเดียวบนประชากรจริง โดยใช้ βSI/N ให้ผู้ติดเชื้อรายใหม่เป็นการไหลเข้าสู่ I และให้ β เปลี่ยนหกครั้ง ในสัปดาห์ที่ 2–39 ได้ R² = %1 และ β/γ อยู่ระหว่าง %2 ถึง %3</translation>
    </message>
    <message>
        <source>The fits reproduce. At the printed values our sums of squares agree within 0.3%, but for that of the nearly exact fit of weeks 1–6, and we find the same negative rates in weeks 11–17. With rates that are not negative, those weeks reach only R² = %1.</source>
        <translation>การประมาณค่าคำนวณซ้ำได้ตรงกัน ที่ค่าที่ตีพิมพ์ ผลรวมกำลังสองของเราต่างไม่เกิน 0.3% ยกเว้นสัปดาห์ที่ 1–6 ซึ่งแบบจำลองแทบทับข้อมูลพอดี และเราได้อัตราติดลบเช่นเดียวกันในสัปดาห์ที่ 11–17 หากอัตราต้องไม่ติดลบ ช่วงนั้นได้ R² เพียง %1</translation>
    </message>
    <message>
        <source>What it calls R₀ reproduces as β/α. Since βSI is not divided by the population, the R₀ of these equations is βS(0)/α: %1 in weeks 1–6, where β/α is %2.</source>
        <translation>ค่าที่รายงานเรียกว่า R₀ คำนวณซ้ำได้ตรงกันในรูป β/α แต่เนื่องจาก βSI ไม่ได้หารด้วยจำนวนประชากร R₀ ของสมการชุดนี้จึงเป็น βS(0)/α ซึ่งเท่ากับ %1 ในสัปดาห์ที่ 1–6 ขณะที่ β/α เท่ากับ %2</translation>
    </message>
    <message>
        <source>In weeks 7–10 and 18–40 the data does not fix β: any large value fits alike, so neither ratio says how fast the disease spread.</source>
        <translation>ในสัปดาห์ที่ 7–10 และ 18–40 ข้อมูลระบุค่า β ไม่ได้ เพราะค่าที่มากพอค่าใดก็ให้ผลเหมือนกัน อัตราส่วนทั้งสองแบบจึงบอกไม่ได้ว่าโรคแพร่เร็วเพียงใด</translation>
    </message>
    <message>
        <source>An SEIR model of 2021, period by period</source>
        <translation>แบบจำลอง SEIR ของปี 2564 แยกตามช่วงเวลา</translation>
    </message>
    <message>
        <source>“Mathematical simulation of COVID-19 pandemic in Thailand”, an independent-study report.</source>
        <translation>รายงานการศึกษาค้นคว้าอิสระเรื่อง “Mathematical simulation of COVID-19 pandemic in Thailand”</translation>
    </message>
    <message>
        <source>Can an SEIR model follow Thailand&apos;s cases from April to December 2021? The report compares the stock I with weekly new cases, and fits β, κ and α by least squares: first to all 40 weeks, and then to four periods, each on its own.</source>
        <translation>แบบจำลอง SEIR ตามจำนวนผู้ติดเชื้อของไทยตั้งแต่เมษายนถึงธันวาคม 2564 ได้หรือไม่ รายงานเทียบจำนวนใน I กับผู้ติดเชื้อรายใหม่รายสัปดาห์ และประมาณค่า β, κ และ α ด้วยวิธีกำลังสองน้อยที่สุด เริ่มจากทั้ง 40 สัปดาห์ แล้วแยกประมาณเป็นสี่ช่วง</translation>
    </message>
    <message>
        <source>Ours fits our data better. The paper&apos;s copy of the data, or the point at which its search stopped, may differ.</source>
        <translation>ค่าของเราเข้ากับข้อมูลของเราได้ดีกว่า ข้อมูลที่บทความใช้ หรือจุดที่การค้นหาของบทความหยุด อาจต่างจากของเรา</translation>
    </message>
    <message>
        <source>With the third dose&apos;s β and λ.</source>
        <translation>ใช้ β และ λ ของเข็มที่สาม</translation>
    </message>
    <message>
        <source>It names the compartments, which Table 3 does here.</source>
        <translation>เป็นคำอธิบายกลุ่มประชากร ซึ่งในที่นี้อยู่ในตารางที่ 3</translation>
    </message>
    <message>
        <source>It names the parameters, which Table 4 does here.</source>
        <translation>เป็นคำอธิบายพารามิเตอร์ ซึ่งในที่นี้อยู่ในตารางที่ 4</translation>
    </message>
    <message>
        <source>The start on 3 January 2022, in people.</source>
        <translation>สถานะเริ่มต้นในวันที่ 3 มกราคม 2565 หน่วยเป็นคน</translation>
    </message>
    <message>
        <source>Daily cases: (A) at the printed values, where R² is %1; (B) fitted again, where it is %2.</source>
        <translation>ผู้ติดเชื้อรายวัน (A) ที่ค่าที่ตีพิมพ์ ได้ R² เท่ากับ %1 (B) เมื่อประมาณค่าใหม่ ได้ %2</translation>
    </message>
    <message>
        <source>Fitted again</source>
        <translation>ประมาณค่าใหม่</translation>
    </message>
    <message>
        <source>The fitted rates, per day.</source>
        <translation>อัตราที่ประมาณได้ ต่อวัน</translation>
    </message>
    <message>
        <source>Every class over the 272 days of the data, in people, at the printed values.</source>
        <translation>ทุกกลุ่มประชากรตลอด 272 วันของข้อมูล หน่วยเป็นคน ที่ค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>What differs between the doses.</source>
        <translation>ค่าที่ต่างกันในแต่ละเข็ม</translation>
    </message>
    <message>
        <source>R₀ for each dose.</source>
        <translation>R₀ ของแต่ละเข็ม</translation>
    </message>
    <message>
        <source>With the third dose&apos;s β and λ</source>
        <translation>ใช้ β และ λ ของเข็มที่สาม</translation>
    </message>
    <message>
        <source>With its own</source>
        <translation>ใช้ค่าของเข็มนั้นเอง</translation>
    </message>
    <message>
        <source>Its three values of R₀ reproduce when each uses the third dose&apos;s β and λ. With each dose&apos;s own, from Table 10, they are %1, %2 and %3, so the order of the doses depends on that choice.</source>
        <translation>R₀ ทั้งสามค่าคำนวณซ้ำได้ตรงกันเมื่อใช้ β และ λ ของเข็มที่สามทุกค่า หากใช้ค่าของแต่ละเข็มจากตารางที่ 10 จะได้ %1, %2 และ %3 ลำดับของเข็มจึงขึ้นกับการเลือกนี้</translation>
    </message>
    <message>
        <source>Fitted again on our copy of the data, β and λ of all three doses come within %1 of the printed values.</source>
        <translation>เมื่อประมาณค่าใหม่ด้วยข้อมูลของเรา β และ λ ของทั้งสามเข็มต่างจากค่าที่ตีพิมพ์ไม่เกิน %1</translation>
    </message>
    <message>
        <source>Invariant region</source>
        <translation>บริเวณไม่แปรเปลี่ยน</translation>
    </message>
    <message>
        <source>highest share living</source>
        <translation>สัดส่วนสูงสุดของผู้ที่ยังมีชีวิต</translation>
    </message>
    <message>
        <source>highest share, with the dead</source>
        <translation>สัดส่วนสูงสุดเมื่อรวมผู้เสียชีวิต</translation>
    </message>
    <message>
        <source>As a share, at the printed values.</source>
        <translation>เป็นสัดส่วน ที่ค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>The endemic share of I is the positive root of a₂I² + a₁I + a₀, whose coefficients the paper calls A, B and C. They are %1, %2 and %3, which gives %4 people. A numerical search of the full model gives %5.</source>
        <translation>สัดส่วนของ I ในสภาวะโรคประจำถิ่นคือรากบวกของ a₂I² + a₁I + a₀ ซึ่งบทความเรียกสัมประสิทธิ์ว่า A, B และ C มีค่า %1, %2 และ %3 คิดเป็น %4 คน ส่วนการค้นหาเชิงตัวเลขบนแบบจำลองเต็มได้ %5 คน</translation>
    </message>
    <message>
        <source>Both equilibria in people, with their eigenvalues and Routh–Hurwitz determinants Δ. Disease-free: %1. Endemic: %2.</source>
        <translation>จุดสมดุลทั้งสอง หน่วยเป็นคน พร้อมค่าลักษณะเฉพาะและดีเทอร์มิแนนต์ Δ ของเราท์–เฮอร์วิตซ์ สภาวะไร้โรค: %1 สภาวะโรคประจำถิ่น: %2</translation>
    </message>
    <message>
        <source>It is not in the formula of R₀, so any PRCC is the noise of the sample.</source>
        <translation>พารามิเตอร์นี้ไม่อยู่ในสูตรของ R₀ ค่า PRCC ที่ได้จึงเป็นเพียงความผันผวนของตัวอย่าง</translation>
    </message>
    <message>
        <source>The printed sign is opposite to that of the elasticity, %1.</source>
        <translation>เครื่องหมายที่ตีพิมพ์ตรงข้ามกับเครื่องหมายของความยืดหยุ่น ซึ่งเท่ากับ %1</translation>
    </message>
    <message>
        <source>The elasticity is %1. The paper&apos;s ranges, which it does not give, may differ from our ±25%.</source>
        <translation>ความยืดหยุ่นเท่ากับ %1 ช่วงค่าของบทความซึ่งไม่ได้ระบุไว้ อาจต่างจาก ±25% ของเรา</translation>
    </message>
    <message>
        <source>The sensitivity of R₀. Our PRCCs are from 2,000 draws within ±25% of each value; the paper does not give its ranges.</source>
        <translation>ความอ่อนไหวของ R₀ ค่า PRCC ของเรามาจากการสุ่ม 2,000 ครั้งภายใน ±25% ของแต่ละค่า บทความไม่ได้ระบุช่วงค่าที่ใช้</translation>
    </message>
    <message>
        <source>Our PRCCs of R₀.</source>
        <translation>ค่า PRCC ของ R₀ ที่เราคำนวณได้</translation>
    </message>
    <message>
        <source>Its PRCCs do not reproduce. R₀ is proportional to β, whose PRCC we find to be %1, against the printed 0.097; and for %2 parameters the printed sign is opposite to the one that the formula of R₀ gives.</source>
        <translation>ค่า PRCC คำนวณซ้ำได้ไม่ตรงกัน R₀ แปรผันตรงกับ β ซึ่งเราได้ PRCC เท่ากับ %1 ส่วนค่าที่ตีพิมพ์คือ 0.097 และมีพารามิเตอร์ %2 ตัวที่เครื่องหมายที่ตีพิมพ์ตรงข้ามกับที่ได้จากสูตรของ R₀</translation>
    </message>
    <message>
        <source>Our PRCCs of each infected class at the equilibrium.</source>
        <translation>ค่า PRCC ของกลุ่มผู้ติดเชื้อแต่ละกลุ่ม ณ จุดสมดุล ที่เราคำนวณได้</translation>
    </message>
    <message>
        <source>The paper&apos;s ranges may differ from ours.</source>
        <translation>ช่วงค่าของบทความอาจต่างจากของเรา</translation>
    </message>
    <message>
        <source>PRCCs at the stable equilibrium, as printed and as ours, from 300 draws within ±25%. Where R₀ is below 1 that equilibrium has nobody infected. One of ours within about ±0.12 of zero may be noise.</source>
        <translation>ค่า PRCC ณ จุดสมดุลที่เสถียร ตามที่ตีพิมพ์และของเรา จากการสุ่ม 300 ครั้งภายใน ±25% เมื่อ R₀ ต่ำกว่า 1 จุดสมดุลนั้นไม่มีผู้ติดเชื้อ ค่าของเราที่อยู่ในช่วงราว ±0.12 อาจเป็นเพียงความผันผวนของตัวอย่าง</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>ของเรา</translation>
    </message>
    <message>
        <source>The paper fits its death rate λ to cases alone. At the printed value the model has %1 deaths, where %2 were reported. We fit cases and deaths together, and let β change six times. That gives %3 deaths, with R² of %4 for cases and %5 for deaths.</source>
        <translation>บทความประมาณอัตราตาย λ จากจำนวนผู้ติดเชื้อเพียงอย่างเดียว ที่ค่าที่ตีพิมพ์ แบบจำลองมีผู้เสียชีวิต %1 ราย ขณะที่รายงานจริงมี %2 ราย เราประมาณค่าจากผู้ติดเชื้อและผู้เสียชีวิตพร้อมกัน และให้ β เปลี่ยนหกครั้ง ได้ผู้เสียชีวิต %3 ราย โดย R² ของผู้ติดเชื้อเท่ากับ %4 และของผู้เสียชีวิตเท่ากับ %5</translation>
    </message>
    <message>
        <source>One, two and three doses in the Omicron wave</source>
        <translation>วัคซีนหนึ่ง สอง และสามเข็มในระลอกโอมิครอน</translation>
    </message>
    <message>
        <source>The SSvIH1CH2RD model, Journal of Science Ladkrabang 33(1), 2024.</source>
        <translation>แบบจำลอง SSvIH1CH2RD วารสารวิทยาศาสตร์ลาดกระบัง 33(1), 2567</translation>
    </message>
    <message>
        <source>How much does each dose of vaccine hold back the Omicron wave of 2022? The model follows mild cases through hospital and intensive care. The paper analyses its equilibria, and fits β and λ to 272 days of new cases. It counts in shares of 66 million; we show people.</source>
        <translation>วัคซีนแต่ละเข็มช่วยชะลอการระบาดระลอกโอมิครอนในปี 2565 ได้เพียงใด แบบจำลองติดตามผู้ป่วยตั้งแต่อาการน้อย เข้าโรงพยาบาล จนถึงไอซียู บทความวิเคราะห์จุดสมดุล และประมาณค่า β และ λ จากผู้ติดเชื้อรายใหม่ 272 วัน บทความใช้สัดส่วนของ 66 ล้านคน ส่วนเราแสดงเป็นจำนวนคน</translation>
    </message>
    <message>
        <source>The endemic state is stable when R₀ is above 1. One and two doses give nearly the same R₀, 1.487 and 1.478, and three bring it down to 1.036. R₀ is most sensitive to m, τ and μ.</source>
        <translation>สภาวะโรคประจำถิ่นเสถียรเมื่อ R₀ มากกว่า 1 วัคซีนหนึ่งและสองเข็มให้ R₀ ใกล้เคียงกัน คือ 1.487 และ 1.478 ส่วนสามเข็มลดลงเหลือ 1.036 และ R₀ อ่อนไหวต่อ m, τ และ μ มากที่สุด</translation>
    </message>
    <message>
        <source>The model. Severe outcomes are scaled by k = (1 − m)s + (1 − s).</source>
        <translation>แบบจำลอง อัตราของอาการรุนแรงคูณด้วย k = (1 − m)s + (1 − s)</translation>
    </message>
    <message>
        <source>Article</source>
        <translation>บทความ</translation>
    </message>
    <message>
        <source>Open it as a project, with sliders</source>
        <translation>เปิดเป็นโครงการ พร้อมแถบเลื่อน</translation>
    </message>
    <message>
        <source>%1 (%2 rows)</source>
        <translation>%1 (%2 แถว)</translation>
    </message>
    <message>
        <source>Recompute</source>
        <translation>คำนวณใหม่</translation>
    </message>
    <message>
        <source>Save the article…</source>
        <translation>บันทึกบทความ…</translation>
    </message>
    <message>
        <source>Open with the printed values</source>
        <translation>เปิดด้วยค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>Also write the project behind each of its figures and tables.</source>
        <translation>เขียนโครงการของรูปและตารางแต่ละรายการด้วย</translation>
    </message>
    <message>
        <source>The best values: as printed, of our best draw, and of our fit.</source>
        <translation>ค่าที่ดีที่สุด ตามที่ตีพิมพ์ จากการสุ่มที่ดีที่สุดของเรา และจากการประมาณค่าของเรา</translation>
    </message>
    <message>
        <source>Its projections do not reproduce. Our fit gives %1 deaths by the end of 2021, against the paper&apos;s 36,000. In the event %2 were reported, so the paper&apos;s figure was the nearer.</source>
        <translation>การคาดการณ์คำนวณซ้ำได้ไม่ตรงกัน ค่าประมาณของเราให้ผู้เสียชีวิต %1 รายเมื่อสิ้นปี 2564 เทียบกับ 36,000 รายของบทความ ส่วนที่รายงานจริงคือ %2 ราย ตัวเลขของบทความจึงใกล้ความจริงกว่า</translation>
    </message>
    <message>
        <source>The forecasts for 9 to 24 August 2020, with their 95% intervals. The published intervals are rebuilt from their half-widths, to within 0.01. R² and RMSPE are in the full table.</source>
        <translation>ค่าพยากรณ์ของวันที่ 9 ถึง 24 สิงหาคม 2563 พร้อมช่วงความเชื่อมั่น 95% ช่วงที่ตีพิมพ์สร้างขึ้นใหม่จากครึ่งความกว้าง โดยคลาดเคลื่อนไม่เกิน 0.01 ส่วน R² และ RMSPE อยู่ในตารางฉบับเต็ม</translation>
    </message>
    <message>
        <source>They are the textbook SIR and SEIR diagrams, with no result to recompute.</source>
        <translation>เป็นแผนภาพ SIR และ SEIR ตามตำรา ไม่มีผลให้คำนวณซ้ำ</translation>
    </message>
    <message>
        <source>All 40 weeks: (A) at the values of Table 2, where R² is %1; (B) fitted from there by the report&apos;s method, where it is %2, with β = %3. We found no printed values of that fit to compare.</source>
        <translation>ทั้ง 40 สัปดาห์ (A) ที่ค่าในตารางที่ 2 ซึ่งได้ R² เท่ากับ %1 (B) ประมาณค่าต่อจากนั้นด้วยวิธีของรายงาน ซึ่งได้ %2 โดยมี β = %3 เราไม่พบค่าประมาณชุดนี้ในรายงานเพื่อนำมาเทียบ</translation>
    </message>
    <message>
        <source>Its total sums of squares reproduce, within 0.5%, when they are taken over the model&apos;s values. Ours are over the data, as is usual, so our R² differs a little.</source>
        <translation>ผลรวมกำลังสองทั้งหมดของรายงานคำนวณซ้ำได้ตรงกันภายใน 0.5% เมื่อคำนวณจากค่าของแบบจำลอง ของเราคำนวณจากข้อมูลตามปกติ R² จึงต่างไปเล็กน้อย</translation>
    </message>
    <message>
        <source>Its starting values did not describe the year. Period by period, three of the four fits were good. In weeks 11–17 the best rates were negative, and the report rejects them. It gives R₀ as β/α.</source>
        <translation>ค่าเริ่มต้นของรายงานอธิบายทั้งปีไม่ได้ เมื่อแยกเป็นช่วง สามในสี่ช่วงประมาณค่าได้ดี ส่วนสัปดาห์ที่ 11–17 อัตราที่ดีที่สุดติดลบ รายงานจึงไม่ยอมรับค่าชุดนั้น รายงานให้ R₀ เท่ากับ β/α</translation>
    </message>
    <message>
        <source>From Table 3</source>
        <translation>จากค่าในตารางที่ 3</translation>
    </message>
    <message>
        <source>January</source>
        <translation>มกราคม</translation>
    </message>
    <message>
        <source>The fiscal year&apos;s first</source>
        <translation>เดือนแรกของปีงบประมาณ</translation>
    </message>
    <message>
        <source>Month 1 is</source>
        <translation>เดือนที่ 1 คือ</translation>
    </message>
    <message>
        <source>Whether month 1 is January, or the month that opens the fiscal year.</source>
        <translation>เดือนที่ 1 คือมกราคม หรือเดือนแรกของปีงบประมาณ</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>ไปข้างหน้า</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>สารบัญ</translation>
    </message>
    <message>
        <source>The quality of its fit reproduces. The least total error θ within its ranges is %1, against the printed 3,520,000. With Q + H as the active cases, and each series weighted by its printed error, none of the four errors of one fit is further from the paper&apos;s best run than the worst of its 40 is.</source>
        <translation>คุณภาพของการประมาณค่าคำนวณซ้ำได้ตรงกัน ค่าคลาดเคลื่อนรวม θ ที่ต่ำที่สุดภายในช่วงของบทความคือ %1 เทียบกับ 3,520,000 ที่ตีพิมพ์ เมื่อให้ Q + H เป็นผู้ป่วยที่กำลังรักษา และถ่วงน้ำหนักแต่ละชุดข้อมูลด้วยค่าคลาดเคลื่อนที่ตีพิมพ์ ค่าคลาดเคลื่อนทั้งสี่จากการประมาณค่าครั้งเดียว ไม่มีค่าใดห่างจากรอบที่ดีที่สุดของบทความมากกว่ารอบที่แย่ที่สุดใน 40 รอบ</translation>
    </message>
    <message>
        <source>R² as a squared correlation</source>
        <translation>R² ในรูปกำลังสองของสหสัมพันธ์</translation>
    </message>
    <message>
        <source>From 6 February to 24 August 2020. This reading is our guess.</source>
        <translation>ตั้งแต่ 6 กุมภาพันธ์ถึง 24 สิงหาคม 2563 การตีความนี้เป็นข้อสันนิษฐานของเรา</translation>
    </message>
    <message>
        <source>The published one is half the width of the printed intervals. Ours is Student&apos;s t times the root mean square error.</source>
        <translation>ค่าที่ตีพิมพ์คือครึ่งหนึ่งของความกว้างของช่วงในบทความ ค่าของเราคือค่า t ของสติวเดนต์คูณรากของค่าคลาดเคลื่อนกำลังสองเฉลี่ย</translation>
    </message>
    <message>
        <source>Rebuilt interval</source>
        <translation>ช่วงที่สร้างขึ้นใหม่</translation>
    </message>
    <message>
        <source>Of the values that round to the printed N and T, we take those nearest to its forecasts.</source>
        <translation>จากค่าที่ปัดเศษแล้วได้ N และ T ตามที่ตีพิมพ์ เราเลือกค่าที่ให้ผลใกล้ค่าพยากรณ์ของบทความที่สุด</translation>
    </message>
    <message>
        <source>T before rounding</source>
        <translation>T ก่อนปัดเศษ</translation>
    </message>
    <message>
        <source>largest gap in the forecasts at that T</source>
        <translation>ผลต่างสูงสุดของค่าพยากรณ์ที่ T ค่านั้น</translation>
    </message>
    <message>
        <source>Our forecasts of model 2 are up to %1 from the printed ones, probably because N and T are printed as whole numbers. With N = %2 and T = %3, all 16 agree to 0.01.</source>
        <translation>ค่าพยากรณ์ของแบบจำลองที่ 2 ของเราต่างจากที่ตีพิมพ์ไม่เกิน %1 ซึ่งน่าจะเป็นเพราะ N และ T ตีพิมพ์เป็นจำนวนเต็ม เมื่อใช้ N = %2 และ T = %3 ทั้ง 16 ค่าตรงกันภายใน 0.01</translation>
    </message>
    <message>
        <source>Its R² is met to 0.01 as a squared correlation from 6 February to 24 August, which is %1 and %2, so we guess that it was taken so. By its stated definition, explained over total variance, R² is %3 and %4 on the 16 days of its table.</source>
        <translation>ค่า R² ของบทความตรงกันภายใน 0.01 เมื่อคิดเป็นกำลังสองของสหสัมพันธ์ตั้งแต่ 6 กุมภาพันธ์ถึง 24 สิงหาคม คือ %1 และ %2 เราจึงสันนิษฐานว่าบทความคิดเช่นนี้ ส่วนตามนิยามที่บทความให้ไว้ คือความแปรปรวนที่อธิบายได้หารด้วยความแปรปรวนทั้งหมด R² ของ 16 วันในตารางเท่ากับ %3 และ %4</translation>
    </message>
    <message>
        <source>Its intervals do not reproduce. It does not say how it found their standard error.</source>
        <translation>ช่วงความเชื่อมั่นคำนวณซ้ำได้ไม่ตรงกัน บทความไม่ได้ระบุวิธีหาค่าคลาดเคลื่อนมาตรฐานของช่วง</translation>
    </message>
    <message>
        <source>The cap is our example, and is not in the paper.</source>
        <translation>เพดานนี้เป็นตัวอย่างของเรา ไม่มีในบทความ</translation>
    </message>
    <message>
        <source>the paper&apos;s formula at that cap</source>
        <translation>สูตรของบทความที่เพดานนั้น</translation>
    </message>
    <message>
        <source>level at which Iicu settles</source>
        <translation>ระดับที่ Iicu ลู่เข้า</translation>
    </message>
    <message>
        <source>The paper says that it converges to the number of beds. Ours is the last week on the linearised model.</source>
        <translation>บทความระบุว่าลู่เข้าสู่จำนวนเตียง ค่าของเราคือสัปดาห์สุดท้ายบนแบบจำลองเชิงเส้น</translation>
    </message>
    <message>
        <source>The schedule of plan %1. Vaccination stays at zero and is not drawn, so (C) to (E) are the paper&apos;s (d) to (f).</source>
        <translation>กำหนดการของแผนที่ %1 การฉีดวัคซีนเป็นศูนย์ตลอดจึงไม่ได้วาด รูป (C) ถึง (E) จึงตรงกับ (d) ถึง (f) ของบทความ</translation>
    </message>
    <message>
        <source>Stocks against daily counts</source>
        <translation>จำนวนคงค้างเทียบกับยอดรายวัน</translation>
    </message>
    <message>
        <source>Is + Ia against daily cases, at the printed values.</source>
        <translation>Is + Ia เทียบกับผู้ติดเชื้อรายวัน ที่ค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>Cumulative deaths against daily deaths, at the printed values.</source>
        <translation>ผู้เสียชีวิตสะสมเทียบกับผู้เสียชีวิตรายวัน ที่ค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>Fitted alone, with Is + Ia against daily cases.</source>
        <translation>ประมาณค่าเพียงตัวเดียว โดยเทียบ Is + Ia กับผู้ติดเชื้อรายวัน</translation>
    </message>
    <message>
        <source>Its fit reproduces if the stock Is + Ia is set against daily cases, and cumulative deaths against daily deaths. The printed values then have R² = %1 and %2, and β fitted alone is %3, against the printed 0.9519. The paper does not say which quantities it fitted, so it is our guess that they were these.</source>
        <translation>การประมาณค่าของบทความคำนวณซ้ำได้ตรงกัน หากเทียบจำนวนคงค้าง Is + Ia กับผู้ติดเชื้อรายวัน และเทียบผู้เสียชีวิตสะสมกับผู้เสียชีวิตรายวัน ค่าที่ตีพิมพ์จะให้ R² = %1 และ %2 และเมื่อประมาณ β เพียงตัวเดียวได้ %3 เทียบกับ 0.9519 ที่ตีพิมพ์ บทความไม่ได้ระบุว่าใช้ปริมาณใด จึงเป็นเพียงข้อสันนิษฐานของเราว่าใช้ปริมาณเหล่านี้</translation>
    </message>
    <message>
        <source>R₀ reproduces, as %1.</source>
        <translation>R₀ คำนวณซ้ำได้ตรงกัน คือ %1</translation>
    </message>
    <message>
        <source>Our reading: new cases are the flow into isolation, and new deaths the flow into D.</source>
        <translation>ตามการตีความของเรา ผู้ติดเชื้อรายใหม่คือการไหลเข้าสู่การแยกกัก และผู้เสียชีวิตรายใหม่คือการไหลเข้าสู่ D</translation>
    </message>
    <message>
        <source>Daily cases and deaths. At the printed values: (A) and (B) against the stocks Is + Ia and D; (C) and (D) against the daily flows. (E) and (F) are the flows fitted again, each series scaled by its size.</source>
        <translation>ผู้ติดเชื้อและผู้เสียชีวิตรายวัน ที่ค่าที่ตีพิมพ์ (A) และ (B) เทียบกับจำนวนคงค้าง Is + Ia และ D ส่วน (C) และ (D) เทียบกับการไหลรายวัน (E) และ (F) คือการไหลเมื่อประมาณค่าใหม่ โดยปรับสเกลข้อมูลแต่ละชุดตามขนาด</translation>
    </message>
    <message>
        <source>A daily count is a flow, so we set cases against the flow into isolation, and deaths against the flow into D. Read so, the printed values have R² = %1 and %2, and a new fit has %3 and %4.</source>
        <translation>ยอดรายวันเป็นการไหล เราจึงเทียบผู้ติดเชื้อกับการไหลเข้าสู่การแยกกัก และเทียบผู้เสียชีวิตกับการไหลเข้าสู่ D เมื่อตีความเช่นนี้ ค่าที่ตีพิมพ์ให้ R² = %1 และ %2 ส่วนการประมาณค่าใหม่ให้ %3 และ %4</translation>
    </message>
    <message>
        <source>The infected over the next 28 weeks, with tracing and quarantine at the printed values, and with none. The ICU peaks at %1 with them, and at %2 without.</source>
        <translation>ผู้ติดเชื้อใน 28 สัปดาห์ถัดไป เมื่อมีการติดตามและกักตัวตามค่าที่ตีพิมพ์ และเมื่อไม่มี ผู้ป่วยไอซียูสูงสุด %1 รายเมื่อมีมาตรการ และ %2 รายเมื่อไม่มี</translation>
    </message>
    <message>
        <source>A change of %1 in the curve would close the gap, so the cause may be the tolerance of the report&apos;s solver.</source>
        <translation>เส้นโค้งเปลี่ยนไปเพียง %1 ก็ปิดช่องว่างนี้ได้ สาเหตุจึงอาจเป็นความละเอียดของตัวแก้สมการที่รายงานใช้</translation>
    </message>
    <message>
        <source>We find no rates that reach the printed sum, so their rounding does not explain the gap.</source>
        <translation>เราไม่พบอัตราชุดใดที่ให้ผลรวมต่ำเท่าที่ตีพิมพ์ การปัดเศษของอัตราจึงอธิบายความต่างนี้ไม่ได้</translation>
    </message>
    <message>
        <source>people in I, by the paper&apos;s quadratic</source>
        <translation>จำนวนคนใน I ตามสมการกำลังสองของบทความ</translation>
    </message>
    <message>
        <source>people in I, by a numerical search</source>
        <translation>จำนวนคนใน I จากการค้นหาเชิงตัวเลข</translation>
    </message>
    <message>
        <source>That fit puts λ and π at zero, their lower bound, so all its deaths are in intensive care. This does not show that no others died.</source>
        <translation>การประมาณค่านี้ให้ λ และ π เป็นศูนย์ซึ่งเป็นขอบล่าง ผู้เสียชีวิตทั้งหมดในแบบจำลองจึงมาจากไอซียู ผลนี้ไม่ได้แสดงว่าไม่มีผู้เสียชีวิตในกลุ่มอื่น</translation>
    </message>
    <message>
        <source>That is over the limit of %1. Linear MPC steers for a limit as a target, and may pass it.</source>
        <translation>ค่านี้เกินขีดจำกัด %1 MPC เชิงเส้นใช้ขีดจำกัดเป็นเป้าหมายที่มุ่งเข้าหา จึงอาจเกินได้</translation>
    </message>
    <message>
        <source>The model no longer has all of these values.</source>
        <translation>แบบจำลองไม่ได้ใช้ค่าเหล่านี้ครบทุกค่าแล้ว</translation>
    </message>
    <message>
        <source>The last fit that was applied</source>
        <translation>การประมาณค่าครั้งล่าสุดที่นำไปใช้</translation>
    </message>
    <message>
        <source>Only the result that is on show is saved.</source>
        <translation>บันทึกเฉพาะผลลัพธ์ที่แสดงอยู่</translation>
    </message>
    <message>
        <source>The lesson starts with its first step&apos;s values. Undo brings back those that were saved.</source>
        <translation>บทเรียนเริ่มด้วยค่าของขั้นแรก คำสั่งเลิกทำจะนำค่าที่บันทึกไว้กลับมา</translation>
    </message>
    <message>
        <source>A lesson step is being written, and has not been kept.</source>
        <translation>มีขั้นบทเรียนที่กำลังเขียนอยู่และยังไม่ได้เก็บ</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>ทิ้งไป</translation>
    </message>
    <message>
        <source>Those have no interval here, and the data may not identify them.</source>
        <translation>ค่าเหล่านี้ไม่มีช่วงความเชื่อมั่นในที่นี้ และข้อมูลอาจระบุค่าไม่ได้</translation>
    </message>
    <message>
        <source>Assumed, since the paper does not give it.</source>
        <translation>เป็นข้อสมมติ เพราะบทความไม่ได้ให้ไว้</translation>
    </message>
    <message>
        <source>Nor does it give the population N. The printed values, our draws, the least θ and the repaired model have N = %1, the registered population. “Our fit” is a second reading of the paper, with Q + H as the active cases, and has N = %2, the United Nations&apos; estimate. That is %3 more, so the values that stand side by side below are not of quite the same model.</source>
        <translation>บทความไม่ได้ให้จำนวนประชากร N เช่นกัน ค่าที่ตีพิมพ์ ชุดค่าที่เราสุ่ม ค่า θ ต่ำสุด และแบบจำลองที่ปรับแก้ ใช้ N = %1 ซึ่งเป็นประชากรตามทะเบียน ส่วน “ค่าประมาณของเรา” เป็นการตีความบทความอีกแบบหนึ่ง โดยให้ Q + H เป็นผู้ป่วยที่กำลังรักษา และใช้ N = %2 ตามค่าประมาณของสหประชาชาติ ซึ่งมากกว่า %3 ค่าที่วางเทียบกันด้านล่างจึงไม่ได้มาจากแบบจำลองเดียวกันเสียทีเดียว</translation>
    </message>
    <message>
        <source>Its controller reproduces on its own terms, which are those of the linearised model. In plan 1 the ICU&apos;s highest weekly value is %1. It then falls, and settles at the 1,920 beds: it is between %2 and %3 in weeks 25 to 28.</source>
        <translation>ตัวควบคุมคำนวณซ้ำได้ตรงกันตามเงื่อนไขของบทความเอง คือบนแบบจำลองที่ทำให้เป็นเชิงเส้น ในแผนที่ 1 ค่ารายสัปดาห์ของผู้ป่วยไอซียูขึ้นสูงสุดที่ %1 ราย แล้วลดลงมาคงที่ที่ 1,920 เตียง โดยอยู่ระหว่าง %2 ถึง %3 ในสัปดาห์ที่ 25 ถึง 28</translation>
    </message>
    <message>
        <source>Plan %1: %2 Every class of the linearised model under the plan, beside the full model with no plan. A linear model may go below zero. %3</source>
        <translation>แผนที่ %1: %2 ทุกกลุ่มของแบบจำลองเชิงเส้นภายใต้แผน เทียบกับแบบจำลองเต็มเมื่อไม่มีแผน แบบจำลองเชิงเส้นอาจให้ค่าติดลบได้ %3</translation>
    </message>
    <message>
        <source>The paper&apos;s (a) is (A) here, and its (b) is among (B) to (F).</source>
        <translation>ภาพ (a) ของบทความคือ (A) ในที่นี้ และภาพ (b) อยู่ใน (B) ถึง (F)</translation>
    </message>
    <message>
        <source>The paper&apos;s (a) is among (A) to (F) here, and its (b) and (c) are (G) and (I).</source>
        <translation>ภาพ (a) ของบทความอยู่ใน (A) ถึง (F) ในที่นี้ ส่วนภาพ (b) และ (c) คือ (G) และ (I)</translation>
    </message>
    <message>
        <source>The paper&apos;s (a) is among (A) to (F) here, and its (b) among (G) to (I).</source>
        <translation>ภาพ (a) ของบทความอยู่ใน (A) ถึง (F) ในที่นี้ และภาพ (b) อยู่ใน (G) ถึง (I)</translation>
    </message>
    <message>
        <source>R₀ in the figure&apos;s project</source>
        <translation>R₀ ในโครงการของรูป</translation>
    </message>
    <message>
        <source>At the disease-free state. The row above is the project&apos;s “R at the start”.</source>
        <translation>คิดที่สภาวะไร้โรค ส่วนแถวก่อนหน้าคือ “R ณ จุดเริ่มต้น” ของโครงการ</translation>
    </message>
    <message>
        <source>R₀ in this article is that βS(0)/α, which the figures&apos; projects call “R at the start”. The R₀ that they show beside it is larger, since it is taken at the disease-free state, where those infected at the start count as susceptible. In weeks 18–40 the two are %1 and %2.</source>
        <translation>R₀ ในบทความนี้คือ βS(0)/α ดังกล่าว ซึ่งโครงการของรูปต่าง ๆ เรียกว่า “R ณ จุดเริ่มต้น” ส่วน R₀ ที่โครงการแสดงคู่กันมีค่ามากกว่า เพราะคิดที่สภาวะไร้โรค ซึ่งนับผู้ติดเชื้อตอนเริ่มต้นเป็นผู้ที่ไวต่อการติดเชื้อ ในสัปดาห์ที่ 18–40 สองค่านี้คือ %1 และ %2</translation>
    </message>
    <message>
        <source>The gap is within the tolerance of %1.</source>
        <translation>ผลต่างอยู่ภายในเกณฑ์ยอมรับ %1</translation>
    </message>
    <message>
        <source>Each dose fitted on its own, from the start of Table 3. That start is not the disease-free equilibrium, so R there may pass 1 where R₀ does not. Both are at our fitted β and λ, where Table 7 has the printed ones.</source>
        <translation>ประมาณค่าแต่ละเข็มแยกกัน จากสถานะเริ่มต้นในตารางที่ 3 ซึ่งไม่ใช่จุดสมดุลภายใต้สภาวะไร้โรค R ณ จุดเริ่มต้นจึงอาจเกิน 1 แม้ R₀ ไม่เกิน ทั้งสองค่าคิดจาก β และ λ ที่เราประมาณใหม่ ส่วนตารางที่ 7 ใช้ค่าที่ตีพิมพ์</translation>
    </message>
    <message>
        <source>The paper&apos;s bound includes the dead, D. It holds only for the living.</source>
        <translation>ขอบเขตของบทความรวมผู้เสียชีวิต D ด้วย แต่เป็นจริงเฉพาะกับผู้ที่ยังมีชีวิต</translation>
    </message>
    <message>
        <source>The invariant region, in which the paper&apos;s total, which includes the dead, is at most the first population. Births are μN, and the living die at a rate of at least μ, so it holds only for the living. Their highest share is %1; with the dead it is %2.</source>
        <translation>บริเวณไม่แปรเปลี่ยน ซึ่งยอดรวมของบทความที่นับผู้เสียชีวิตด้วยต้องไม่เกินประชากรเริ่มต้น การเกิดเท่ากับ μN และผู้ที่ยังมีชีวิตตายในอัตราอย่างน้อย μ ข้อนี้จึงเป็นจริงเฉพาะกับผู้ที่ยังมีชีวิต สัดส่วนสูงสุดของกลุ่มนี้คือ %1 และเมื่อรวมผู้เสียชีวิตคือ %2</translation>
    </message>
    <message>
        <source>Its equilibria reproduce at the printed values: the quadratic for the endemic state, and the stability of that state where R₀ is above 1.</source>
        <translation>จุดสมดุลคำนวณซ้ำได้ตรงกันที่ค่าที่ตีพิมพ์ ได้แก่ สมการกำลังสองของสภาวะโรคประจำถิ่น และเสถียรภาพของสภาวะนั้นเมื่อ R₀ มากกว่า 1</translation>
    </message>
    <message>
        <source>Its bound of 1 on the total share includes the dead, and holds only for the living. Nobody leaves D, so with the dead the share reaches %1 within the days of the data.</source>
        <translation>ขอบเขตที่ว่าสัดส่วนรวมไม่เกิน 1 ของบทความนับผู้เสียชีวิตด้วย แต่เป็นจริงเฉพาะกับผู้ที่ยังมีชีวิต เนื่องจากไม่มีผู้ใดออกจาก D เมื่อรวมผู้เสียชีวิตแล้วสัดส่วนจึงขึ้นถึง %1 ภายในช่วงวันของข้อมูล</translation>
    </message>
    <message>
        <source>A lesson that is saved without the formula cannot bring it back for its other steps.</source>
        <translation>บทเรียนที่บันทึกไว้โดยไม่มีสูตรนี้ จะนำสูตรกลับมาใช้ในขั้นอื่นไม่ได้</translation>
    </message>
    <message>
        <source>Ours is within sampling noise of zero, so the class may not depend on this parameter at all.</source>
        <translation>ค่าของเราต่างจากศูนย์ไม่เกินความคลาดเคลื่อนจากการสุ่ม กลุ่มนี้จึงอาจไม่ขึ้นกับพารามิเตอร์นี้เลย</translation>
    </message>
</context>
<context>
    <name>QAbstractFileIconProvider</name>
    <message>
        <source>Folder</source>
        <translation>โฟลเดอร์</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>ไดรฟ์</translation>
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
    <name>abc-plateau</name>
    <message>
        <source>No values were found that follow the data better than a flat line, so these ranges say little. Try other ranges, or more samples.</source>
        <translation>ไม่พบค่าที่เข้ากับข้อมูลได้ดีกว่าเส้นราบ ช่วงเหล่านี้จึงบอกอะไรได้น้อย ลองใช้ช่วงอื่น หรือเพิ่มจำนวนตัวอย่าง</translation>
    </message>
</context>
<context>
    <name>abc-unfinished</name>
    <message>
        <source>The %1 runs were spent before the ranges had narrowed: the tolerance on θ is %2, and the best run has %3. Use more samples, or narrower ranges.</source>
        <translation>ใช้ครบ %1 รอบแล้วก่อนที่ช่วงจะแคบลง: เกณฑ์ของ θ คือ %2 และรอบที่ดีที่สุดได้ %3 โปรดเพิ่มจำนวนตัวอย่าง หรือใช้ช่วงที่แคบลง</translation>
    </message>
</context>
<context>
    <name>absent-parts</name>
    <message>
        <source>A part that is usually there has no value at %1, and was taken to add nothing. Times in all: %2.</source>
        <translation>ส่วนที่ปกติมีอยู่ไม่มีค่าที่ %1 และถือว่าไม่เพิ่มยอดรวม พบทั้งหมด %2 ครั้ง</translation>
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
    <name>already-read</name>
    <message>
        <source>A project&apos;s data is shown as it is stored, so this option does not apply.</source>
        <translation>ข้อมูลของโครงการแสดงตามที่เก็บไว้ จึงใช้ตัวเลือกนี้ไม่ได้</translation>
    </message>
</context>
<context>
    <name>ambiguous-date-order</name>
    <message>
        <source>The order of day and month cannot be told: “%1” on line %2 could be %3 or %4.</source>
        <translation>บอกลำดับวันและเดือนไม่ได้: “%1” ที่บรรทัด %2 อาจเป็น %3 หรือ %4</translation>
    </message>
</context>
<context>
    <name>ambiguous-decimal</name>
    <message>
        <source>The decimal mark cannot be told: “%1” could be %2 or %3.</source>
        <translation>บอกเครื่องหมายทศนิยมไม่ได้: “%1” อาจเป็น %2 หรือ %3</translation>
    </message>
</context>
<context>
    <name>ambiguous-period</name>
    <message>
        <source>“%1” on line %2 could be a month of a year, or a day of a month.</source>
        <translation>“%1” ในบรรทัด %2 อาจเป็นเดือนกับปี หรือวันกับเดือน</translation>
    </message>
    <message>
        <source>Whether “%1” on line %2 is a week, a month or another period cannot be told.</source>
        <translation>บอกไม่ได้ว่า “%1” ในบรรทัด %2 เป็นสัปดาห์ เดือน หรือช่วงเวลาแบบอื่น</translation>
    </message>
</context>
<context>
    <name>ambiguous-total</name>
    <message>
        <source>“%1” under “%2” may be a total of the other rows, but does not always equal their sum.</source>
        <translation>“%1” ในคอลัมน์ “%2” อาจเป็นยอดรวมของแถวอื่น แต่ไม่เท่ากับผลรวมทุกครั้ง</translation>
    </message>
    <message>
        <source>At %1, “%2” is %3 and the other rows add up to %4, so it may not be their total.</source>
        <translation>ที่ %1 “%2” มีค่า %3 แต่แถวอื่นรวมได้ %4 จึงอาจไม่ใช่ยอดรวมของแถวเหล่านั้น</translation>
    </message>
</context>
<context>
    <name>ambiguous-year-kind</name>
    <message>
        <source>Whether the year of “%1” on line %2 is a calendar year, a fiscal year or a season cannot be told.</source>
        <translation>บอกไม่ได้ว่าปีของ “%1” ในบรรทัด %2 เป็นปีปฏิทิน ปีงบประมาณ หรือฤดูกาล</translation>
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
    <name>assumed-buddhist-years</name>
    <message>
        <source>Two-digit years were taken as Buddhist: “%1” is %2.</source>
        <translation>ถือว่าปีสองหลักเป็นพุทธศักราช: “%1” คือ %2</translation>
    </message>
</context>
<context>
    <name>assumed-common-years</name>
    <message>
        <source>Two-digit years were taken to be of the common era: “%1” is in %2.</source>
        <translation>ถือว่าปีสองหลักเป็น ค.ศ.: “%1” อยู่ในปี %2</translation>
    </message>
</context>
<context>
    <name>assumed-date-order</name>
    <message>
        <source>Every date reads both ways. “%1” was taken as %2.</source>
        <translation>ทุกวันที่อ่านได้ทั้งสองแบบ จึงถือว่า “%1” คือ %2</translation>
    </message>
</context>
<context>
    <name>assumed-fiscal-years</name>
    <message>
        <source>The months run from October to September, so the years were taken as fiscal.</source>
        <translation>เดือนเรียงจากตุลาคมถึงกันยายน จึงถือว่าเป็นปีงบประมาณ</translation>
    </message>
</context>
<context>
    <name>assumed-months</name>
    <message>
        <source>Times such as “%1” were read as months, though they could be weeks.</source>
        <translation>อ่านเวลาอย่าง “%1” เป็นเดือน แม้อาจเป็นสัปดาห์ก็ได้</translation>
    </message>
</context>
<context>
    <name>assumed-running-total</name>
    <message>
        <source>“%1” hardly ever falls, so it was taken as a running total.</source>
        <translation>“%1” แทบไม่ลดลงเลย จึงถือว่าเป็นยอดสะสม</translation>
    </message>
</context>
<context>
    <name>assumed-time-zone</name>
    <message>
        <source>The times are in UTC, and all seem to be midnight where clocks are %1 hours ahead. They were dated as there.</source>
        <translation>เวลาเป็น UTC และทุกค่าดูเป็นเที่ยงคืนของเขตเวลาที่เร็วกว่า %1 ชั่วโมง จึงลงวันที่ตามเขตเวลานั้น</translation>
    </message>
</context>
<context>
    <name>assumed-year-first</name>
    <message>
        <source>Dates were read as year, month, day, which keeps them closest together.</source>
        <translation>อ่านวันที่เป็น ปี เดือน วัน เพราะทำให้วันที่อยู่ใกล้กันที่สุด</translation>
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
    <name>at-some-origins</name>
    <message>
        <source>Origins with such a message: %1 of %2.</source>
        <translation>จุดเริ่มที่มีข้อความเช่นนี้: %1 จาก %2</translation>
    </message>
</context>
<context>
    <name>autocorrelated</name>
    <message>
        <source>The residuals run in streaks (autocorrelation %1): the model misses some of the data&apos;s shape, and intervals are too narrow.</source>
        <translation>ส่วนเหลือเรียงไปทางเดียวกันเป็นช่วง (สหสัมพันธ์ในตัว %1) แบบจำลองจับรูปร่างของข้อมูลได้ไม่ครบ และช่วงความเชื่อมั่นแคบเกินไป</translation>
    </message>
</context>
<context>
    <name>averted-in-the-end</name>
    <message>
        <source>Once the waves have ended, the number is %1.</source>
        <translation>เมื่อทุกระลอกจบลงแล้ว จำนวนนี้คือ %1</translation>
    </message>
</context>
<context>
    <name>averted-later</name>
    <message>
        <source>Infection goes on, and by %1 the number is %2.</source>
        <translation>การติดเชื้อยังดำเนินต่อไป และเมื่อถึง %1 จำนวนนี้คือ %2</translation>
    </message>
</context>
<context>
    <name>axis-log-range</name>
    <message>
        <source>A logarithmic scale cannot reach zero. Give ends above it, or none.</source>
        <translation>สเกลลอการิทึมแสดงถึงศูนย์ไม่ได้ โปรดระบุปลายช่วงที่มากกว่าศูนย์ หรือเว้นว่างไว้</translation>
    </message>
</context>
<context>
    <name>axis-log-values</name>
    <message>
        <source>No value lies above zero, so a logarithmic scale would show nothing.</source>
        <translation>ไม่มีค่าใดมากกว่าศูนย์ สเกลลอการิทึมจึงจะไม่แสดงอะไรเลย</translation>
    </message>
</context>
<context>
    <name>axis-range</name>
    <message>
        <source>The start of the range must lie below its end.</source>
        <translation>ค่าเริ่มต้นของช่วงต้องน้อยกว่าค่าสิ้นสุด</translation>
    </message>
</context>
<context>
    <name>bad-covariance</name>
    <message>
        <source>No intervals are given: the fit&apos;s covariance is not positive definite.</source>
        <translation>ไม่แสดงช่วงความเชื่อมั่น เพราะเมทริกซ์ความแปรปรวนร่วมจากการประมาณค่าไม่เป็นบวกแน่นอน</translation>
    </message>
</context>
<context>
    <name>bad-input</name>
    <message>
        <source>“%1” must be a parameter, and be named only once.</source>
        <translation>“%1” ต้องเป็นพารามิเตอร์ และระบุได้เพียงครั้งเดียว</translation>
    </message>
</context>
<context>
    <name>bad-interval</name>
    <message>
        <source>“%1” is not a length of time. Give one such as 7, 2weeks or 1month.</source>
        <translation>“%1” ไม่ใช่ระยะเวลา โปรดระบุ เช่น 7, 2weeks หรือ 1month</translation>
    </message>
</context>
<context>
    <name>bad-limit</name>
    <message>
        <source>Give NAME&lt;=X, in quotes.</source>
        <translation>โปรดระบุ NAME&lt;=X ในเครื่องหมายคำพูด</translation>
    </message>
</context>
<context>
    <name>bad-shard</name>
    <message>
        <source>Give K/N, with K from 1 to N.</source>
        <translation>โปรดระบุ K/N โดย K อยู่ระหว่าง 1 ถึง N</translation>
    </message>
</context>
<context>
    <name>bad-suffix</name>
    <message>
        <source>The file&apos;s name must end in one of these: %1.</source>
        <translation>ชื่อไฟล์ต้องลงท้ายด้วยอย่างใดอย่างหนึ่งต่อไปนี้: %1</translation>
    </message>
</context>
<context>
    <name>band-range</name>
    <message>
        <source>The band must be a share of 0 or more, not %1.</source>
        <translation>แถบต้องเป็นสัดส่วนตั้งแต่ 0 ขึ้นไป ไม่ใช่ %1</translation>
    </message>
</context>
<context>
    <name>batch-size</name>
    <message>
        <source>The size of a batch must be a number above 0.</source>
        <translation>ขนาดของกลุ่มต้องเป็นตัวเลขที่มากกว่า 0</translation>
    </message>
</context>
<context>
    <name>begin-earlier</name>
    <message>
        <source>To include them, make the model&apos;s start earlier, or choose a new model.</source>
        <translation>หากต้องการใช้จุดเหล่านี้ ให้เลื่อนวันเริ่มต้นของแบบจำลองให้เร็วขึ้น หรือเลือกแบบจำลองใหม่</translation>
    </message>
</context>
<context>
    <name>better-optimum</name>
    <message>
        <source>A better fit lies near %1 = %2. Fit again from there, or with more starts.</source>
        <translation>มีคำตอบที่ดีกว่าใกล้ %1 = %2 โปรดประมาณค่าใหม่จากจุดนั้น หรือเพิ่มจำนวนจุดเริ่ม</translation>
    </message>
</context>
<context>
    <name>block-left-out</name>
    <message>
        <source>“%1” on line %2 heads something else, so the rows below it were left out.</source>
        <translation>“%1” ในบรรทัด %2 เป็นหัวข้อของข้อมูลอย่างอื่น จึงไม่ได้ใช้แถวที่อยู่ถัดลงไป</translation>
    </message>
</context>
<context>
    <name>block-read</name>
    <message>
        <source>“%1” on line %2 may head something else. The rows below it were read like the rest.</source>
        <translation>“%1” ในบรรทัด %2 อาจเป็นหัวข้อของข้อมูลอย่างอื่น แต่ได้อ่านแถวที่อยู่ถัดลงไปเหมือนแถวอื่น</translation>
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
    <name>bounds-not-free</name>
    <message>
        <source>“%1” is not fitted, so its bounds have no effect.</source>
        <translation>ไม่ได้ประมาณค่า “%1” ขอบเขตของมันจึงไม่มีผล</translation>
    </message>
</context>
<context>
    <name>bounds-of</name>
    <message>
        <source>Those are the bounds of “%1”.</source>
        <translation>ช่วงนี้คือขอบเขตของ “%1”</translation>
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
    <name>calendar-years</name>
    <message>
        <source>The numbers under “%1” were read as calendar years: “%2” is %3.</source>
        <translation>ตัวเลขใต้ “%1” ถูกอ่านเป็นปีปฏิทิน: “%2” คือ %3</translation>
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
    <name>cannot-make-folder</name>
    <message>
        <source>The folder cannot be made.</source>
        <translation>สร้างโฟลเดอร์ไม่ได้</translation>
    </message>
</context>
<context>
    <name>cannot-plan</name>
    <message>
        <source>A plan needs a model of order 1, with no “when” statement.</source>
        <translation>การวางแผนต้องใช้แบบจำลองอันดับ 1 ที่ไม่มีคำสั่ง “when”</translation>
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
    <name>cap-range</name>
    <message>
        <source>A constant removal can hold the total only between %1 and %2.</source>
        <translation>การนำออกด้วยอัตราคงที่คุมยอดสะสมได้เฉพาะระหว่าง %1 ถึง %2</translation>
    </message>
</context>
<context>
    <name>cases-as-infections</name>
    <message>
        <source>“%1” has no count named “cases”, so in every scenario the cases are all new infections.</source>
        <translation>“%1” ไม่มีจำนวนนับชื่อ “cases” ทุกฉากทัศน์จึงนับการติดเชื้อใหม่ทั้งหมดเป็นผู้ป่วย</translation>
    </message>
</context>
<context>
    <name>cases-averted-so-far</name>
    <message>
        <source>The %1 cases averted in “%2” hold only up to the end of the run, since a wave has not ended or is only put off.</source>
        <translation>ผู้ป่วยที่ป้องกันได้ %1 รายใน “%2” นับถึงสิ้นสุดการจำลองเท่านั้น เพราะระลอกการระบาดยังไม่จบหรือเพียงถูกเลื่อนออกไป</translation>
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
    <name>change-holds-still</name>
    <message>
        <source>“at” sets “%1” once, and it does not follow t afterwards. For a value that does, use “during” or a “let”.</source>
        <translation>“at” กำหนดค่า “%1” เพียงครั้งเดียว หลังจากนั้นค่าจะไม่เปลี่ยนตาม t หากต้องการให้เปลี่ยนตาม ให้ใช้ “during” หรือ “let”</translation>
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
    <name>change-outside-data</name>
    <message>
        <source>t = %1 lies outside the data, which ends at t = %2.</source>
        <translation>t = %1 อยู่นอกช่วงของข้อมูล ซึ่งสิ้นสุดที่ t = %2</translation>
    </message>
</context>
<context>
    <name>change-reaches-nothing</name>
    <message>
        <source>Changing “%1” during the run has no effect: no flow or observable reads it.</source>
        <translation>การเปลี่ยน “%1” ระหว่างการรันไม่มีผล เพราะไม่มีการไหลหรือค่าสังเกตใดใช้ค่านี้</translation>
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
    <name>compartment-holds-still</name>
    <message>
        <source>No flow enters or leaves “%1”, so it keeps its value at the start and does not follow “%2”. Make it a “let”, or put its formula in initial(…) if it should hold still.</source>
        <translation>ไม่มีการไหลเข้าหรือออกจาก “%1” ค่าจึงคงเดิมตั้งแต่เริ่มต้นและไม่เปลี่ยนตาม “%2” ให้เปลี่ยนเป็น “let” หรือหากต้องการให้คงที่ ให้ใส่สูตรไว้ใน initial(…)</translation>
    </message>
</context>
<context>
    <name>computed-once</name>
    <message>
        <source>“%1” is computed from it only at the start.</source>
        <translation>“%1” คำนวณจากค่านี้เฉพาะ ณ เวลาเริ่มต้น</translation>
    </message>
</context>
<context>
    <name>cost-not-a-number</name>
    <message>
        <source>Costs, budgets and limits on change must be finite numbers.</source>
        <translation>ต้นทุน งบประมาณ และขีดจำกัดการเปลี่ยนแปลง ต้องเป็นจำนวนจำกัด</translation>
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
    <name>count-and-stock</name>
    <message>
        <source>“%1” is a count in some scenarios and not in others, so its peaks are not alike.</source>
        <translation>“%1” เป็นจำนวนนับเฉพาะในบางฉากทัศน์ ค่าสูงสุดจึงเทียบกันไม่ได้</translation>
    </message>
</context>
<context>
    <name>count-interval</name>
    <message>
        <source>The interval of a count must be longer than zero.</source>
        <translation>ช่วงเวลาของจำนวนนับต้องมากกว่าศูนย์</translation>
    </message>
</context>
<context>
    <name>count-likelihood</name>
    <message>
        <source>These are counts, so the fit will use the negative binomial.</source>
        <translation>ข้อมูลนี้เป็นจำนวนนับ การประมาณค่าจึงจะใช้ทวินามเชิงลบ</translation>
    </message>
</context>
<context>
    <name>count-with-changing-factor</name>
    <message>
        <source>The count “%1” takes “%2” as it is at the end of each interval, even where it changed within the interval. To apply it moment by moment, put it in a flow and count that flow.</source>
        <translation>จำนวนนับ “%1” ใช้ค่า “%2” ณ ปลายของแต่ละช่วง แม้ค่าจะเปลี่ยนภายในช่วงนั้น หากต้องการใช้ค่าตามเวลาจริง ให้ใส่ไว้ในการไหลแล้วนับการไหลนั้น</translation>
    </message>
</context>
<context>
    <name>counted-by-month</name>
    <message>
        <source>Every date is the first of a month, so the rows were counted by month.</source>
        <translation>ทุกวันที่เป็นวันแรกของเดือน จึงนับแถวเป็นรายเดือน</translation>
    </message>
</context>
<context>
    <name>counted-by-week</name>
    <message>
        <source>Every date is on the same day of the week, so the rows were counted by week.</source>
        <translation>ทุกวันที่ตรงกับวันเดียวกันของสัปดาห์ จึงนับแถวเป็นรายสัปดาห์</translation>
    </message>
</context>
<context>
    <name>counts-ignored</name>
    <message>
        <source>Each row was counted as one, though “%1” seems to hold counts.</source>
        <translation>นับแถวละหนึ่งราย แม้ว่า “%1” น่าจะเป็นจำนวนนับ</translation>
    </message>
</context>
<context>
    <name>cut-not-a-number</name>
    <message>
        <source>Each time between two periods must be a number.</source>
        <translation>เวลาที่แบ่งระหว่างสองช่วงต้องเป็นตัวเลข</translation>
    </message>
</context>
<context>
    <name>cutoff-not-a-number</name>
    <message>
        <source>The cut-off must be a date or a number.</source>
        <translation>จุดตัดต้องเป็นวันที่หรือตัวเลข</translation>
    </message>
</context>
<context>
    <name>cutoff-past-data</name>
    <message>
        <source>The chosen range of the data ends at %1, before the cut-off, so the forecast and its last value are from there. To use later data, widen the range.</source>
        <translation>ช่วงข้อมูลที่เลือกสิ้นสุดที่ %1 ก่อนถึงจุดตัด การพยากรณ์และค่าล่าสุดจึงนับจากจุดนั้น หากต้องการใช้ข้อมูลหลังจากนั้น ให้ขยายช่วงข้อมูล</translation>
    </message>
</context>
<context>
    <name>d-is-not-deaths</name>
    <message>
        <source>A flow leaves D, so its rise is not taken as deaths. To compare deaths, observe a count named “deaths”.</source>
        <translation>มีการไหลออกจาก D จึงไม่ถือว่าส่วนที่เพิ่มขึ้นเป็นผู้เสียชีวิต หากต้องการเปรียบเทียบการเสียชีวิต โปรดเพิ่มค่าสังเกตที่เป็นจำนวนนับชื่อ “deaths”</translation>
    </message>
</context>
<context>
    <name>dash-as-zero</name>
    <message>
        <source>A dash was read as 0. Dashes in all: %1.</source>
        <translation>อ่านขีดเป็น 0 ทั้งหมด %1 แห่ง</translation>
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
    <name>date-as-arithmetic</name>
    <message>
        <source>“%1” is read as arithmetic. Write a date as YYYY-MM-DD.</source>
        <translation>“%1” ถูกอ่านเป็นการคำนวณเลข ให้เขียนวันที่ในรูปแบบ YYYY-MM-DD</translation>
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
    <name>dates-end-intervals</name>
    <message>
        <source>The dates under “%1” seem to be the last days of their periods, so each count is taken to end on its date.</source>
        <translation>วันที่ในคอลัมน์ “%1” น่าจะเป็นวันสุดท้ายของแต่ละช่วง จึงถือว่าแต่ละยอดสิ้นสุดในวันที่ระบุ</translation>
    </message>
</context>
<context>
    <name>dates-start-intervals</name>
    <message>
        <source>A count over several days is taken to start on its date.</source>
        <translation>ถือว่ายอดที่นับหลายวันเริ่มนับในวันที่ระบุ</translation>
    </message>
</context>
<context>
    <name>days-may-be-years</name>
    <message>
        <source>“%1” and the rest were read as days, but a spreadsheet may have made them from months of %2.</source>
        <translation>อ่าน “%1” และค่าที่เหลือเป็นวัน แต่โปรแกรมสเปรดชีตอาจแปลงมาจากเดือนของปี %2</translation>
    </message>
</context>
<context>
    <name>deaths-as-stock</name>
    <message>
        <source>“%1” has no count named “deaths”, so in every scenario the deaths are the rise of D.</source>
        <translation>“%1” ไม่มีจำนวนนับชื่อ “deaths” ทุกฉากทัศน์จึงใช้ส่วนที่เพิ่มขึ้นของ D เป็นจำนวนผู้เสียชีวิต</translation>
    </message>
</context>
<context>
    <name>deaths-averted-so-far</name>
    <message>
        <source>The %1 deaths averted in “%2” hold only up to the end of the run, since a wave has not ended or is only put off.</source>
        <translation>การเสียชีวิตที่ป้องกันได้ %1 รายใน “%2” นับถึงสิ้นสุดการจำลองเท่านั้น เพราะระลอกการระบาดยังไม่จบหรือเพียงถูกเลื่อนออกไป</translation>
    </message>
</context>
<context>
    <name>diagram-has-no-labels</name>
    <message>
        <source>A diagram has no title or axes.</source>
        <translation>แผนภาพไม่มีชื่อรูปหรือแกน</translation>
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
        <source>The disease-free state is the initial state, with the first cases counted as susceptible.</source>
        <translation>สภาวะไร้โรคคือสภาวะเริ่มต้น โดยนับผู้ติดเชื้อกลุ่มแรกเป็นผู้ที่ไวต่อการติดเชื้อ</translation>
    </message>
</context>
<context>
    <name>ditto-marks</name>
    <message>
        <source>Ditto marks were taken to repeat the cell above.</source>
        <translation>ถือว่าเครื่องหมายบุพสัญญา (&quot;) หมายถึงค่าเดียวกับช่องด้านบน</translation>
    </message>
</context>
<context>
    <name>drawing-unused</name>
    <message>
        <source>The plan that was drawn by hand has other times, inputs or ranges, so it is not used. It is kept until you draw again or discard it.</source>
        <translation>แผนที่วาดด้วยมือมีเวลา ตัวแปรควบคุม หรือช่วงค่าที่ต่างไป จึงไม่ได้นำมาใช้ แผนนั้นยังเก็บไว้จนกว่าจะวาดใหม่หรือทิ้งไป</translation>
    </message>
</context>
<context>
    <name>drawn-over-formula</name>
    <message>
        <source>“%1” is varied by itself, so “%2” no longer acts through its formula.</source>
        <translation>“%1” ถูกแปรค่าโดยอิสระ “%2” จึงไม่มีผลผ่านสูตรของค่านี้อีก</translation>
    </message>
</context>
<context>
    <name>drawn-twice</name>
    <message>
        <source>“%1” is named twice among the values to vary.</source>
        <translation>“%1” ถูกระบุซ้ำในรายการค่าที่จะแปร</translation>
    </message>
</context>
<context>
    <name>duplicates-added</name>
    <message>
        <source>Rows that repeat an earlier time with other contents were added to it: %1.</source>
        <translation>มี %1 แถวที่เวลาซ้ำกับแถวก่อนแต่เนื้อหาต่างกัน จึงนำมารวมกัน</translation>
    </message>
</context>
<context>
    <name>duplicates-dropped</name>
    <message>
        <source>Rows that repeat an earlier row exactly were left out: %1.</source>
        <translation>ไม่ใช้ %1 แถวที่ซ้ำกับแถวก่อนทุกประการ</translation>
    </message>
</context>
<context>
    <name>duplicates-kept</name>
    <message>
        <source>Line %1 repeats an earlier row exactly, and was added like the rest. Such rows in all: %2.</source>
        <translation>บรรทัด %1 ซ้ำกับแถวก่อนหน้าทุกประการ และถูกนำมารวมเหมือนแถวอื่น แถวเช่นนี้มีทั้งหมด: %2</translation>
    </message>
</context>
<context>
    <name>during-formula</name>
    <message>
        <source>“during” sets a parameter, from numbers and other parameters.</source>
        <translation>“during” ใช้กำหนดค่าพารามิเตอร์ จากตัวเลขและพารามิเตอร์อื่น</translation>
    </message>
</context>
<context>
    <name>during-span</name>
    <message>
        <source>“during” needs two rising times, as numbers or (with a “start”) as dates.</source>
        <translation>“during” ต้องมีเวลาสองค่าจากน้อยไปมาก เป็นตัวเลข หรือเป็นวันที่ (เมื่อมี “start”)</translation>
    </message>
</context>
<context>
    <name>effort-from-zero</name>
    <message>
        <source>The plan counts effort from zero, but “%1” is %2 with no plan. So this is not the least change, and may be worse than doing nothing. Plan a control that is 0 when nothing is done.</source>
        <translation>แผนนับความพยายามจากศูนย์ แต่ “%1” มีค่า %2 เมื่อไม่มีแผน ผลนี้จึงไม่ใช่การเปลี่ยนแปลงที่น้อยที่สุด และอาจแย่กว่าการไม่ทำอะไร ควรวางแผนด้วยตัวแปรควบคุมที่เป็น 0 เมื่อไม่มีมาตรการ</translation>
    </message>
</context>
<context>
    <name>emptied</name>
    <message>
        <source>“%1” is empty at t = %2. While it is, the flow “%3” moves only what comes in, which is less than its formula says.</source>
        <translation>“%1” ว่างเมื่อ t = %2 ระหว่างที่ว่าง การไหล “%3” จะย้ายได้เพียงเท่าที่ไหลเข้า ซึ่งน้อยกว่าที่สูตรระบุ</translation>
    </message>
</context>
<context>
    <name>empty-table</name>
    <message>
        <source>The file is empty.</source>
        <translation>ไฟล์ว่างเปล่า</translation>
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
    <name>endemic-below-one</name>
    <message>
        <source>R₀ is below 1, but there is a stable endemic state. The infection can persist once it is established.</source>
        <translation>R₀ น้อยกว่า 1 แต่มีสภาวะโรคประจำถิ่นที่เสถียร การติดเชื้ออาจคงอยู่ได้เมื่อแพร่ไปมากพอแล้ว</translation>
    </message>
</context>
<context>
    <name>endless-changes</name>
    <message>
        <source>By t = %1 this statement has been set off too many times.</source>
        <translation>เมื่อถึง t = %1 คำสั่งนี้ถูกกระตุ้นมากครั้งเกินไป</translation>
    </message>
</context>
<context>
    <name>equality-is-missed</name>
    <message>
        <source>“%1” holds only for an instant, which a run can miss. Use &gt;= or &lt;=, or “at” for a time.</source>
        <translation>“%1” เป็นจริงเพียงชั่วขณะ ซึ่งการรันอาจข้ามไป ให้ใช้ &gt;= หรือ &lt;= หรือใช้ “at” สำหรับเวลา</translation>
    </message>
</context>
<context>
    <name>exclusions-not-kept</name>
    <message>
        <source>The points that the project excludes from “%1” are not excluded from other data.</source>
        <translation>จุดที่โครงการตัดออกจาก “%1” จะไม่ถูกตัดออกจากข้อมูลอื่น</translation>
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
    <name>export-during</name>
    <message>
        <source>“during” cannot be written in this format. Use “at” or if() instead.</source>
        <translation>เขียน “during” ในรูปแบบนี้ไม่ได้ โปรดใช้ “at” หรือ if() แทน</translation>
    </message>
</context>
<context>
    <name>export-fractional</name>
    <message>
        <source>A model of fractional order cannot be written in this format.</source>
        <translation>เขียนแบบจำลองอันดับเศษส่วนในรูปแบบนี้ไม่ได้</translation>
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
    <name>falling-total</name>
    <message>
        <source>The running total falls at %1. Falls in all: %2.</source>
        <translation>ยอดสะสมลดลงที่ %1 พบทั้งหมด %2 ครั้ง</translation>
    </message>
</context>
<context>
    <name>far-date</name>
    <message>
        <source>%1 is far from every other date, and may be a slip.</source>
        <translation>%1 ห่างจากวันที่อื่นทั้งหมดมาก อาจเป็นการพิมพ์ผิด</translation>
    </message>
</context>
<context>
    <name>feedback-method</name>
    <message>
        <source>This needs --method linear-mpc, and no --trials.</source>
        <translation>ต้องใช้กับ --method linear-mpc และไม่ใช้ร่วมกับ --trials</translation>
    </message>
</context>
<context>
    <name>file-named-apart</name>
    <message>
        <source>The project has other data named “%1”, which is kept. This table is stored as “%2”.</source>
        <translation>โครงการมีข้อมูลอื่นชื่อ “%1” อยู่แล้วและยังเก็บไว้ ตารางนี้จะเก็บในชื่อ “%2”</translation>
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
    <name>filled-down</name>
    <message>
        <source>Empty cells under “%1” were taken to repeat the cell above.</source>
        <translation>ถือว่าช่องว่างในคอลัมน์ “%1” มีค่าตามช่องบน</translation>
    </message>
</context>
<context>
    <name>filter-kept</name>
    <message>
        <source>As at the import, only the rows where “%1” is “%2” are read.</source>
        <translation>อ่านเฉพาะแถวที่ “%1” เป็น “%2” เช่นเดียวกับตอนนำเข้า</translation>
    </message>
</context>
<context>
    <name>final-count</name>
    <message>
        <source>The final “%1” is its count over the last unit of time, and not its total. For a total, observe cumulative(…) of the flow.</source>
        <translation>“%1” สุดท้ายคือจำนวนในหน่วยเวลาสุดท้าย ไม่ใช่ยอดรวม หากต้องการยอดรวม ให้สังเกต cumulative(…) ของการไหลนั้น</translation>
    </message>
</context>
<context>
    <name>final-zeros</name>
    <message>
        <source>The counts drop from %1 to nothing but zeros at %2. If those times had not yet come, leave them out of a fit.</source>
        <translation>จำนวนลดจาก %1 เป็นศูนย์ทั้งหมดตั้งแต่ %2 หากยังไม่ถึงเวลาเหล่านั้น ไม่ควรนำมาใช้ปรับแบบจำลอง</translation>
    </message>
</context>
<context>
    <name>finer-time</name>
    <message>
        <source>Each year has several rows, and “%1” may number their weeks or months.</source>
        <translation>แต่ละปีมีหลายแถว และ “%1” อาจเป็นลำดับสัปดาห์หรือเดือน</translation>
    </message>
</context>
<context>
    <name>first-number-read</name>
    <message>
        <source>“%1” on line %2 was read as %3. Numbers in brackets after a value were passed over.</source>
        <translation>อ่าน “%1” ในบรรทัดที่ %2 เป็น %3 โดยข้ามตัวเลขในวงเล็บที่ตามหลังค่า</translation>
    </message>
</context>
<context>
    <name>fiscal-note</name>
    <message>
        <source>Line %1 mentions fiscal years, but the years were read as those of the calendar.</source>
        <translation>บรรทัด %1 กล่าวถึงปีงบประมาณ แต่ได้อ่านปีเป็นปีปฏิทิน</translation>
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
    <name>fit-out-of-date</name>
    <message>
        <source>The model or its data has changed since the last fit, so the intervals may not hold. Fit again, and apply it.</source>
        <translation>แบบจำลองหรือข้อมูลเปลี่ยนไปหลังการประมาณค่าครั้งล่าสุด ช่วงที่แสดงจึงอาจใช้ไม่ได้ ให้ประมาณค่าอีกครั้งแล้วนำไปใช้</translation>
    </message>
</context>
<context>
    <name>fit-plateau</name>
    <message>
        <source>Did not converge: the curve is far from the data, and hardly changes with the values to fit. Try other starting values or ranges.</source>
        <translation>ไม่ลู่เข้า: เส้นโค้งอยู่ห่างจากข้อมูล และแทบไม่เปลี่ยนตามค่าที่ต้องการประมาณ ลองใช้ค่าเริ่มต้นหรือช่วงอื่น</translation>
    </message>
</context>
<context>
    <name>fit-running-totals</name>
    <message>
        <source>These running totals are compared with “%1”. To fit new cases, turn them into counts.</source>
        <translation>ยอดสะสมนี้ถูกเปรียบเทียบกับ “%1” หากจะประมาณค่าจากผู้ป่วยรายใหม่ โปรดแปลงเป็นจำนวนนับ</translation>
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
    <name>fixed-removal</name>
    <message>
        <source>R₀ leaves out the fixed number that the flow “%1” removes, which can end a small outbreak even where R₀ is above 1.</source>
        <translation>R₀ ไม่รวมจำนวนคงที่ที่การไหล “%1” นำออก ซึ่งอาจยุติการระบาดขนาดเล็กได้แม้ R₀ มากกว่า 1</translation>
    </message>
</context>
<context>
    <name>flat-response</name>
    <message>
        <source>The quantity is the same in every run, so nothing is sensitive.</source>
        <translation>ปริมาณนี้เท่ากันทุกรอบ จึงไม่อ่อนไหวต่อค่าใด</translation>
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
    <name>flow-undefined</name>
    <message>
        <source>The flow “%1” has no usable rate at t = %2.</source>
        <translation>การไหล “%1” ไม่มีอัตราที่ใช้ได้ที่ t = %2</translation>
    </message>
</context>
<context>
    <name>formula-replaced</name>
    <message>
        <source>“%1” is now a number, and no longer follows %2. The ↺ beside its slider brings that back.</source>
        <translation>“%1” เป็นตัวเลขแล้ว และไม่ขึ้นกับ %2 อีกต่อไป กด ↺ ข้างแถบเลื่อนเพื่อคืนสูตรเดิม</translation>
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
    <name>fractional-steps</name>
    <message>
        <source>That is more than %1 steps. Use a longer fractional step.</source>
        <translation>จำนวนขั้นเกิน %1 โปรดใช้ขั้นเวลาของอันดับเศษส่วนที่ยาวขึ้น</translation>
    </message>
</context>
<context>
    <name>fractional-unsettled</name>
    <message>
        <source>The curves had not settled at the shortest fractional step, %1.</source>
        <translation>เส้นโค้งยังไม่คงที่แม้ใช้ขั้นเวลาสั้นที่สุด %1</translation>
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
    <name>gain-or-movement</name>
    <message>
        <source>What “%1” gains in proportion to “%2” is read as taking nobody from “%2”. If people move that way, write it as “flow %2 -&gt; %1”: R₀, the peak and stochastic runs depend on it.</source>
        <translation>ส่วนที่ “%1” เพิ่มขึ้นตามสัดส่วนของ “%2” ถูกอ่านว่าไม่ได้นำใครออกจาก “%2” หากมีคนย้ายไปทางนั้น ให้เขียนเป็น “flow %2 -&gt; %1” เพราะมีผลต่อ R₀ จุดสูงสุด และการจำลองเชิงสุ่ม</translation>
    </message>
</context>
<context>
    <name>gaps</name>
    <message>
        <source>Values are missing before %1, and are not taken as zero. Gaps in all: %2.</source>
        <translation>ข้อมูลขาดหายก่อน %1 และไม่ถือเป็นศูนย์ พบทั้งหมด %2 ช่วง</translation>
    </message>
</context>
<context>
    <name>groups-added</name>
    <message>
        <source>Rows with the same time were added up across “%1”.</source>
        <translation>แถวที่มีเวลาเดียวกันถูกรวมกันข้าม “%1”</translation>
    </message>
</context>
<context>
    <name>groups-overlap</name>
    <message>
        <source>“%1” and “%2” were added up, though they may count the same cases twice.</source>
        <translation>ได้รวม “%1” กับ “%2” เข้าด้วยกัน ซึ่งอาจนับผู้ป่วยรายเดียวกันซ้ำ</translation>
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
    <name>header-differs</name>
    <message>
        <source>The header on line %1 has other columns than the first. The rows below it were read by its headings.</source>
        <translation>หัวตารางในบรรทัด %1 มีคอลัมน์ต่างจากหัวตารางแรก จึงอ่านแถวที่อยู่ถัดลงไปตามหัวตารางนี้</translation>
    </message>
</context>
<context>
    <name>heading-not-time</name>
    <message>
        <source>The numbers under “%1” were left out, since that heading could not be read like the times beside it.</source>
        <translation>ไม่ได้ใช้ตัวเลขใต้ “%1” เพราะอ่านหัวคอลัมน์นี้เป็นเวลาแบบเดียวกับคอลัมน์ข้างเคียงไม่ได้</translation>
    </message>
</context>
<context>
    <name>heading-repeated</name>
    <message>
        <source>Several columns have the heading “%1”. Only column %2 was read.</source>
        <translation>มีหลายคอลัมน์ที่ชื่อ “%1” อ่านเฉพาะคอลัมน์ที่ %2</translation>
    </message>
</context>
<context>
    <name>herd-several-populations</name>
    <message>
        <source>The herd-immunity threshold assumes the same share immune in every population, vectors included.</source>
        <translation>ค่าขีดแบ่งของภูมิคุ้มกันหมู่ถือว่าทุกประชากร รวมทั้งพาหะ มีภูมิคุ้มกันในสัดส่วนเท่ากัน</translation>
    </message>
</context>
<context>
    <name>hidden-rows</name>
    <message>
        <source>The sheet has hidden rows, which were read like the rest: %1.</source>
        <translation>แผ่นงานมีแถวที่ซ่อนไว้ ซึ่งอ่านเหมือนแถวอื่น: %1 แถว</translation>
    </message>
</context>
<context>
    <name>horizontal-axis</name>
    <message>
        <source>Horizontal axis:</source>
        <translation>แกนนอน:</translation>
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
    <name>incomplete-totals</name>
    <message>
        <source>A part that is nearly always there is missing at %1, so those totals are left out as missing. Times in all: %2.</source>
        <translation>ส่วนที่มีอยู่เกือบทุกครั้งขาดหายที่ %1 จึงตัดยอดรวมเหล่านั้นออกและถือว่าข้อมูลขาดหาย พบทั้งหมด %2 ครั้ง</translation>
    </message>
</context>
<context>
    <name>infected-inferred</name>
    <message>
        <source>No compartment is marked as infected. By the flows, these are: %1.</source>
        <translation>ไม่มีกลุ่มใดถูกระบุว่าติดเชื้อ เมื่อพิจารณาจากการไหล กลุ่มที่ติดเชื้อคือ: %1</translation>
    </message>
</context>
<context>
    <name>infected-unmarked</name>
    <message>
        <source>Infection passes through compartments that are not marked as infected, so R₀ counts them too: %1.</source>
        <translation>การติดเชื้อผ่านกลุ่มที่ไม่ได้ระบุว่าติดเชื้อ R₀ จึงนับกลุ่มเหล่านี้ด้วย: %1</translation>
    </message>
</context>
<context>
    <name>initial-while-running</name>
    <message>
        <source>initial() belongs in the value of a parameter. Make one, as in “parameter N0 = initial(N)”, and use it here.</source>
        <translation>initial() ใช้ได้ในค่าของพารามิเตอร์ ให้สร้างพารามิเตอร์ เช่น “parameter N0 = initial(N)” แล้วนำมาใช้ที่นี่</translation>
    </message>
</context>
<context>
    <name>input-at</name>
    <message>
        <source>This “at” statement sets “%1” at t = %2, within the plan. Such a value holds only until the plan&apos;s next move, and the plan&apos;s table, cost and budget do not show it.</source>
        <translation>คำสั่ง “at” นี้กำหนดค่า “%1” เมื่อ t = %2 ซึ่งอยู่ในช่วงของแผน ค่านั้นมีผลจนถึงการปรับครั้งถัดไปของแผนเท่านั้น และตาราง ต้นทุน และงบประมาณของแผนไม่ได้แสดงไว้</translation>
    </message>
</context>
<context>
    <name>input-during</name>
    <message>
        <source>This “during” statement overrides the plan&apos;s level of “%1” from t = %2 to %3. The plan allows for that, but its table, cost and budget do not show it.</source>
        <translation>คำสั่ง “during” นี้แทนที่ระดับของ “%1” ในแผน ตั้งแต่ t = %2 ถึง %3 แผนคำนึงถึงเรื่องนี้แล้ว แต่ตาราง ต้นทุน และงบประมาณของแผนไม่ได้แสดงไว้</translation>
    </message>
</context>
<context>
    <name>input-range</name>
    <message>
        <source>“%1” needs a range, such as “in [0, 1]”, before a plan can set it.</source>
        <translation>“%1” ต้องมีช่วงค่า เช่น “in [0, 1]” แผนจึงจะปรับได้</translation>
    </message>
</context>
<context>
    <name>input-reaches-nothing</name>
    <message>
        <source>The input “%1” has no effect: no flow reads it during the run.</source>
        <translation>มาตรการ “%1” ไม่มีผล เพราะไม่มีการไหลใดใช้ค่านี้ระหว่างการจำลอง</translation>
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
    <name>interval-changes</name>
    <message>
        <source>The interval between values changes at %1, so counts before and after cover different lengths of time. Changes in all: %2.</source>
        <translation>ระยะห่างของข้อมูลเปลี่ยนที่ %1 ยอดก่อนและหลังจึงครอบคลุมเวลาไม่เท่ากัน พบทั้งหมด %2 ครั้ง</translation>
    </message>
</context>
<context>
    <name>interval-needs-unit</name>
    <message>
        <source>The table&apos;s times have no unit, so the interval must be a plain number of them.</source>
        <translation>เวลาในตารางไม่มีหน่วย จึงต้องระบุช่วงเวลาเป็นตัวเลขที่ไม่มีหน่วย</translation>
    </message>
</context>
<context>
    <name>interval-range</name>
    <message>
        <source>A count&apos;s interval must be above 0, and with dates at most 100 years.</source>
        <translation>ช่วงเวลาของยอดต้องมากกว่า 0 และหากเป็นวันที่ต้องไม่เกิน 100 ปี</translation>
    </message>
</context>
<context>
    <name>intervals-cancelled</name>
    <message>
        <source>The intervals were cancelled.</source>
        <translation>การคำนวณช่วงความเชื่อมั่นถูกยกเลิก</translation>
    </message>
</context>
<context>
    <name>intervals-in-units</name>
    <message>
        <source>No intervals are given: the fit&apos;s uncertainty is in one unit of time, and the models are in several.</source>
        <translation>ไม่แสดงช่วงความเชื่อมั่น เพราะความไม่แน่นอนจากการประมาณค่าอยู่ในหน่วยเวลาเดียว แต่แบบจำลองใช้หลายหน่วย</translation>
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
    <name>json-broken</name>
    <message>
        <source>The JSON is broken here.</source>
        <translation>JSON ผิดรูปแบบตรงนี้</translation>
    </message>
</context>
<context>
    <name>json-no-records</name>
    <message>
        <source>The JSON holds no list of records.</source>
        <translation>JSON ไม่มีรายการระเบียน</translation>
    </message>
</context>
<context>
    <name>json-too-deep</name>
    <message>
        <source>The JSON is nested more than %1 levels deep.</source>
        <translation>JSON ซ้อนกันเกิน %1 ชั้น</translation>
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
    <name>last-year</name>
    <message>
        <source>“%1” was dated a year before the year of the title.</source>
        <translation>ให้ “%1” เป็นข้อมูลของปีก่อนหน้าปีในชื่อตารางหนึ่งปี</translation>
    </message>
</context>
<context>
    <name>last-year-not-moved</name>
    <message>
        <source>“%1” seems to be of the year before, but has the dates that the table gives.</source>
        <translation>“%1” น่าจะเป็นข้อมูลของปีก่อน แต่ใช้วันที่ตามที่ตารางระบุ</translation>
    </message>
</context>
<context>
    <name>later-peak</name>
    <message>
        <source>In a longer run it reaches %1, on %2.</source>
        <translation>หากจำลองนานขึ้น จะสูงถึง %1 เมื่อ %2</translation>
    </message>
</context>
<context>
    <name>left-out-by-spread</name>
    <message>
        <source>“%1” is not drawn: it is zero, or the spread around it lies outside its range.</source>
        <translation>ไม่ได้สุ่ม “%1” เพราะค่าเป็นศูนย์ หรือช่วงกระจายรอบค่านั้นอยู่นอกช่วงของมัน</translation>
    </message>
</context>
<context>
    <name>left-out-list-full</name>
    <message>
        <source>More rows were left out than are listed.</source>
        <translation>มีแถวที่ไม่ใช้มากกว่าที่แสดงไว้</translation>
    </message>
</context>
<context>
    <name>level-not-a-number</name>
    <message>
        <source>The level of “%1” must be a finite number.</source>
        <translation>ระดับของ “%1” ต้องเป็นจำนวนจำกัด</translation>
    </message>
</context>
<context>
    <name>limit-earliest</name>
    <message>
        <source>The earliest that the search could meet it is %1, which is %2 after the plan starts.</source>
        <translation>เวลาเร็วที่สุดที่การค้นหาพบว่าทำตามขีดจำกัดได้คือ %1 หรือ %2 หลังเริ่มแผน</translation>
    </message>
</context>
<context>
    <name>limit-grazed</name>
    <message>
        <source>The limit %1 ≤ %2 is passed by %3. Up to 0.5% counts as keeping within it.</source>
        <translation>เกินขีดจำกัด %1 ≤ %2 ไป %3 ซึ่งหากไม่เกิน 0.5% ถือว่ายังอยู่ภายในขีดจำกัด</translation>
    </message>
</context>
<context>
    <name>limit-not-met</name>
    <message>
        <source>The limit %1 ≤ %2 is not met. It is passed by most on %3, by %4.</source>
        <translation>ทำตามขีดจำกัด %1 ≤ %2 ไม่ได้ โดยเกินมากที่สุดเมื่อ %3 เป็นจำนวน %4</translation>
    </message>
</context>
<context>
    <name>limit-passed-at-start</name>
    <message>
        <source>It is already passed when the plan starts.</source>
        <translation>ค่านี้เกินขีดจำกัดอยู่แล้วเมื่อเริ่มแผน</translation>
    </message>
</context>
<context>
    <name>limit-time</name>
    <message>
        <source>The time at which the limits begin must be a number.</source>
        <translation>เวลาที่ขีดจำกัดเริ่มมีผลต้องเป็นตัวเลข</translation>
    </message>
</context>
<context>
    <name>limit-too-late</name>
    <message>
        <source>The limit would begin after the plan ends.</source>
        <translation>ขีดจำกัดเริ่มหลังจากแผนสิ้นสุดแล้ว</translation>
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
    <name>linear-bounds-only</name>
    <message>
        <source>Linear MPC takes no budgets, limits on change or counts. Use a nonlinear method.</source>
        <translation>MPC เชิงเส้นไม่รองรับงบประมาณ ขีดจำกัดการเปลี่ยนแปลง หรือจำนวนนับ โปรดใช้วิธีไม่เชิงเส้น</translation>
    </message>
</context>
<context>
    <name>linear-counter</name>
    <message>
        <source>A flow reads a cumulative total, so the linear model cannot be written in the compartments alone.</source>
        <translation>มีการไหลที่ใช้ยอดสะสม จึงเขียนแบบจำลองเชิงเส้นด้วยกลุ่มประชากรเพียงอย่างเดียวไม่ได้</translation>
    </message>
</context>
<context>
    <name>linear-ignores-limits</name>
    <message>
        <source>Linear MPC steers by the targets alone. The limits are only checked afterwards.</source>
        <translation>MPC เชิงเส้นควบคุมตามเป้าหมายเท่านั้น ส่วนขีดจำกัดเพียงตรวจสอบภายหลัง</translation>
    </message>
</context>
<context>
    <name>linear-mispredicted</name>
    <message>
        <source>The linear model does not follow the full one here. Use a nonlinear method.</source>
        <translation>ในกรณีนี้แบบจำลองเชิงเส้นไม่สอดคล้องกับแบบจำลองเต็ม โปรดใช้วิธีไม่เชิงเส้น</translation>
    </message>
</context>
<context>
    <name>log-needs-time</name>
    <message>
        <source>Only a plot through time can have a logarithmic scale.</source>
        <translation>ใช้มาตราส่วนลอการิทึมได้เฉพาะกราฟตามเวลา</translation>
    </message>
</context>
<context>
    <name>logistic-range</name>
    <message>
        <source>k and P must be above 0, and the removal from 0 to below kP²/4. With more removal, cases always die out.</source>
        <translation>k และ P ต้องมากกว่า 0 และอัตราการนำออกต้องอยู่ระหว่าง 0 ถึงต่ำกว่า kP²/4 หากนำออกมากกว่านี้ ผู้ป่วยจะหมดไปเสมอ</translation>
    </message>
</context>
<context>
    <name>lost-name</name>
    <message>
        <source>The settings name “%1”, which the model no longer has. It is left out.</source>
        <translation>การตั้งค่าอ้างถึง “%1” ซึ่งไม่มีในแบบจำลองแล้ว จึงไม่นำมาใช้</translation>
    </message>
</context>
<context>
    <name>may-be-swapped</name>
    <message>
        <source>Every date is day %1 of a month. They were read so, but a spreadsheet may have swapped day and month.</source>
        <translation>ทุกค่าเป็นวันที่ %1 ของเดือน และได้อ่านตามนั้น แต่โปรแกรมสเปรดชีตอาจสลับวันกับเดือน</translation>
    </message>
</context>
<context>
    <name>memory-restarts</name>
    <message>
        <source>A model of fractional order remembers its past, and that memory is lost at the restart.</source>
        <translation>แบบจำลองอันดับเศษส่วนจดจำอดีตของตน และความจำนั้นจะหายไปเมื่อเริ่มใหม่</translation>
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
    <name>missing-code</name>
    <message>
        <source>%1 on line %2 is far above the other values, and may be a code for a missing one. It was read as a number.</source>
        <translation>%1 ในบรรทัดที่ %2 สูงกว่าค่าอื่นมาก และอาจเป็นรหัสแทนค่าที่ขาดหาย แต่ได้อ่านเป็นตัวเลข</translation>
    </message>
</context>
<context>
    <name>mixed-date-order</name>
    <message>
        <source>Day and month are swapped in part of the column: “%1” on line %2 has the day first, but “%3” on line %4 has the month first.</source>
        <translation>วันและเดือนสลับกันในบางส่วนของคอลัมน์: “%1” ที่บรรทัด %2 ขึ้นต้นด้วยวัน แต่ “%3” ที่บรรทัด %4 ขึ้นต้นด้วยเดือน</translation>
    </message>
</context>
<context>
    <name>mixed-orders</name>
    <message>
        <source>The compartments have different orders, so the population need not be conserved.</source>
        <translation>กลุ่มประชากรมีอันดับต่างกัน จำนวนประชากรรวมจึงอาจไม่คงที่</translation>
    </message>
</context>
<context>
    <name>model-format</name>
    <message>
        <source>The name must end in .epi, .episiam, .xml, .sbml, .py or .R.</source>
        <translation>ชื่อไฟล์ต้องลงท้ายด้วย .epi, .episiam, .xml, .sbml, .py หรือ .R</translation>
    </message>
</context>
<context>
    <name>model-keeps-dates</name>
    <message>
        <source>This model has dates of its own, so it still starts on %1.</source>
        <translation>แบบจำลองนี้มีวันที่ของตัวเอง จึงยังคงเริ่มในวันที่ %1</translation>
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
    <name>month-needed</name>
    <message>
        <source>The days under “%1” were not dated, since no title names their month.</source>
        <translation>ไม่ได้แปลงวันใต้ “%1” เป็นวันที่ในปฏิทิน เพราะชื่อตารางไม่ได้ระบุเดือน</translation>
    </message>
</context>
<context>
    <name>month-not-used</name>
    <message>
        <source>The days under “%1” were counted from the start, and not dated in the month of the title.</source>
        <translation>นับวันใต้ “%1” จากจุดเริ่มต้น ไม่ได้ถือเป็นวันที่ของเดือนในชื่อตาราง</translation>
    </message>
</context>
<context>
    <name>months-as-days</name>
    <message>
        <source>A spreadsheet seems to have turned months into days, so “%1” was read as a month of %2, and the rest likewise.</source>
        <translation>โปรแกรมสเปรดชีตน่าจะแปลงเดือนเป็นวัน จึงอ่าน “%1” เป็นเดือนของปี %2 และอ่านค่าที่เหลือแบบเดียวกัน</translation>
    </message>
</context>
<context>
    <name>months-of-calendar</name>
    <message>
        <source>Month 1 under “%1” was taken as January, though it may be the first month of the fiscal year.</source>
        <translation>ถือว่าเดือนที่ 1 ในคอลัมน์ “%1” คือมกราคม แต่อาจเป็นเดือนแรกของปีงบประมาณ</translation>
    </message>
</context>
<context>
    <name>mpc-not-converged</name>
    <message>
        <source>The search did not converge at every move, so a better plan may exist.</source>
        <translation>การค้นหาไม่ลู่เข้าในการปรับบางครั้ง จึงอาจมีแผนที่ดีกว่านี้</translation>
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
    <name>needs-daily-counts</name>
    <message>
        <source>Rₜ from cases needs new cases for each day.</source>
        <translation>การหา Rₜ จากจำนวนผู้ป่วยต้องใช้ผู้ป่วยใหม่รายวัน</translation>
    </message>
</context>
<context>
    <name>needs-ordinary</name>
    <message>
        <source>This needs a model of order 1.</source>
        <translation>ต้องใช้แบบจำลองอันดับ 1</translation>
    </message>
</context>
<context>
    <name>needs-people</name>
    <message>
        <source>Runs by chance need compartments that count people, and not shares.</source>
        <translation>การจำลองแบบสุ่มต้องใช้กลุ่มประชากรที่นับเป็นจำนวนคน ไม่ใช่สัดส่วน</translation>
    </message>
</context>
<context>
    <name>negative-by</name>
    <message>
        <source>“%1” is negative by t = %2.</source>
        <translation>“%1” ติดลบภายใน t = %2</translation>
    </message>
</context>
<context>
    <name>negative-cost</name>
    <message>
        <source>Costs, budgets and limits on change cannot be negative.</source>
        <translation>ต้นทุน งบประมาณ และขีดจำกัดการเปลี่ยนแปลง ติดลบไม่ได้</translation>
    </message>
</context>
<context>
    <name>negative-count</name>
    <message>
        <source>The value at %1 is negative. Negative values in all: %2.</source>
        <translation>ค่าที่ %1 ติดลบ พบทั้งหมด %2 ค่า</translation>
    </message>
</context>
<context>
    <name>negative-counts</name>
    <message>
        <source>“%1” has negative values, which cannot be counts. Exclude them, or use least squares.</source>
        <translation>“%1” มีค่าติดลบ ซึ่งเป็นจำนวนนับไม่ได้ โปรดตัดค่าเหล่านั้นออก หรือใช้กำลังสองน้อยที่สุด</translation>
    </message>
</context>
<context>
    <name>negative-estimate</name>
    <message>
        <source>“%1” came out negative, %2. As a rate or a number of people, that has no meaning.</source>
        <translation>“%1” ได้ค่าติดลบ %2 ซึ่งไม่มีความหมายหากเป็นอัตราหรือจำนวนคน</translation>
    </message>
</context>
<context>
    <name>negative-generation</name>
    <message>
        <source>R₀ is undefined: those in “%1” bring a negative number into “%2”. Look for a negative rate, or write gains and losses as flows of their own.</source>
        <translation>R₀ ไม่นิยาม: ผู้ที่อยู่ใน “%1” ทำให้มีจำนวนติดลบเข้าสู่ “%2” ให้ตรวจหาอัตราที่ติดลบ หรือแยกส่วนที่เพิ่มและส่วนที่ลดเป็นคนละการไหล</translation>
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
    <name>nested-periods</name>
    <message>
        <source>The period from %1 to %2 has the value %3, and shorter periods within it add up to %4.</source>
        <translation>ช่วง %1 ถึง %2 มีค่า %3 แต่ช่วงที่สั้นกว่าภายในช่วงนั้นรวมได้ %4</translation>
    </message>
</context>
<context>
    <name>next-year</name>
    <message>
        <source>“%1” on line %2 comes a second time, and was taken to be of the next year.</source>
        <translation>“%1” ในบรรทัดที่ %2 ปรากฏเป็นครั้งที่สอง จึงถือว่าเป็นของปีถัดไป</translation>
    </message>
</context>
<context>
    <name>no-aim</name>
    <message>
        <source>Give a limit to stay under, or a level to hold.</source>
        <translation>โปรดระบุขีดจำกัด หรือระดับที่ต้องการรักษาไว้</translation>
    </message>
</context>
<context>
    <name>no-bands</name>
    <message>
        <source>There are too few points, or too poor a fit, to give bands.</source>
        <translation>จุดข้อมูลน้อยเกินไป หรือแบบจำลองเข้ากับข้อมูลไม่ดีพอที่จะให้แถบความเชื่อมั่น</translation>
    </message>
    <message>
        <source>The bands of these runs cannot be drawn.</source>
        <translation>วาดแถบของการจำลองเหล่านี้ไม่ได้</translation>
    </message>
</context>
<context>
    <name>no-change-point</name>
    <message>
        <source>No further change point improves the fit enough to lower the BIC.</source>
        <translation>ไม่มีจุดเปลี่ยนเพิ่มเติมที่ช่วยได้มากพอจะทำให้ BIC ลดลง</translation>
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
    <name>no-controls</name>
    <message>
        <source>A plan needs an input. Choose a parameter, or declare one with “control”.</source>
        <translation>แผนต้องมีมาตรการ โปรดเลือกพารามิเตอร์ หรือประกาศด้วย “control”</translation>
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
    <name>no-dates</name>
    <message>
        <source>No row has a date or time under “%1”.</source>
        <translation>ไม่มีแถวใดมีวันที่หรือเวลาในคอลัมน์ “%1”</translation>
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
        <source>The population of “%1” grows or shrinks without end. R₀ is for its starting size, in the shares that it settles to.</source>
        <translation>ประชากรของ “%1” เพิ่มขึ้นหรือลดลงโดยไม่สิ้นสุด R₀ จึงคิดจากขนาดประชากรเมื่อเริ่มต้น ตามสัดส่วนที่ประชากรลู่เข้า</translation>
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
    <name>no-endemic</name>
    <message>
        <source>Linear MPC needs an endemic equilibrium, and none was found. Use a nonlinear method.</source>
        <translation>MPC เชิงเส้นต้องใช้จุดสมดุลภายใต้สภาวะโรคประจำถิ่น แต่หาไม่พบ โปรดใช้วิธีไม่เชิงเส้น</translation>
    </message>
</context>
<context>
    <name>no-evaluations</name>
    <message>
        <source>A fit must be allowed at least one run of the model.</source>
        <translation>การประมาณค่าต้องคำนวณแบบจำลองได้อย่างน้อยหนึ่งรอบ</translation>
    </message>
</context>
<context>
    <name>no-figures</name>
    <message>
        <source>This result has no figure, so “%1” is not written.</source>
        <translation>ผลลัพธ์นี้ไม่มีรูป จึงไม่ได้เขียน “%1”</translation>
    </message>
</context>
<context>
    <name>no-folder</name>
    <message>
        <source>There is no folder “%1”.</source>
        <translation>ไม่มีโฟลเดอร์ “%1”</translation>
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
    <name>no-kept-table</name>
    <message>
        <source>The project has series from “%1”, but not the table to read others from. Give its file.</source>
        <translation>โครงการมีอนุกรมจาก “%1” แต่ไม่มีตารางสำหรับอ่านอนุกรมอื่น โปรดระบุไฟล์ของตารางนั้น</translation>
    </message>
</context>
<context>
    <name>no-origins</name>
    <message>
        <source>There is no data after the cut-off to test against.</source>
        <translation>ไม่มีข้อมูลหลังจุดตัดให้ทดสอบ</translation>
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
    <name>no-panels</name>
    <message>
        <source>Tick at least one panel.</source>
        <translation>เลือกอย่างน้อยหนึ่งรูป</translation>
    </message>
</context>
<context>
    <name>no-plan-found</name>
    <message>
        <source>The search found no plan that keeps within the limits, but one may exist.</source>
        <translation>การค้นหาไม่พบแผนที่อยู่ภายในขีดจำกัด แต่อาจมีแผนเช่นนั้นอยู่</translation>
    </message>
</context>
<context>
    <name>no-range</name>
    <message>
        <source>“%1” has no range to draw from.</source>
        <translation>“%1” ไม่มีช่วงค่าให้สุ่ม</translation>
    </message>
</context>
<context>
    <name>no-ranges</name>
    <message>
        <source>No parameter has a range to draw from. Give one with “in [low, high]”.</source>
        <translation>ไม่มีพารามิเตอร์ใดมีช่วงค่าให้สุ่ม โปรดระบุด้วย “in [low, high]”</translation>
    </message>
</context>
<context>
    <name>no-rows</name>
    <message>
        <source>The table has a header but no rows.</source>
        <translation>ตารางมีแต่หัวตาราง ไม่มีแถวข้อมูล</translation>
    </message>
</context>
<context>
    <name>no-sample</name>
    <message>
        <source>Only PRCC keeps its sample, so none is written.</source>
        <translation>มีเพียง PRCC ที่เก็บตัวอย่างไว้ จึงไม่ได้เขียนไฟล์</translation>
    </message>
</context>
<context>
    <name>no-stable-value</name>
    <message>
        <source>“%1” has no stable equilibrium here.</source>
        <translation>“%1” ไม่มีจุดสมดุลเสถียรที่ค่าเหล่านี้</translation>
    </message>
</context>
<context>
    <name>no-such-column</name>
    <message>
        <source>There is no column %1: the model has %2 outputs, counted from 0.</source>
        <translation>ไม่มีคอลัมน์ %1 แบบจำลองมีผลลัพธ์ %2 รายการ โดยนับจาก 0</translation>
    </message>
</context>
<context>
    <name>no-such-value</name>
    <message>
        <source>No row has “%1” under “%2”.</source>
        <translation>ไม่มีแถวใดมี “%1” ในคอลัมน์ “%2”</translation>
    </message>
</context>
<context>
    <name>no-such-week</name>
    <message>
        <source>“%1” on line %2 is a week that %3 does not have, as weeks are usually numbered.</source>
        <translation>“%1” ในบรรทัด %2 เป็นสัปดาห์ที่ไม่มีในปี %3 ตามวิธีนับสัปดาห์ที่ใช้ทั่วไป</translation>
    </message>
</context>
<context>
    <name>no-tables</name>
    <message>
        <source>This result has no table, so “%1” is not written.</source>
        <translation>ผลลัพธ์นี้ไม่มีตาราง จึงไม่ได้เขียน “%1”</translation>
    </message>
</context>
<context>
    <name>no-time-column</name>
    <message>
        <source>No column of dates or times was found.</source>
        <translation>ไม่พบคอลัมน์วันที่หรือเวลา</translation>
    </message>
</context>
<context>
    <name>no-times-across</name>
    <message>
        <source>No header with times across it was found.</source>
        <translation>ไม่พบหัวตารางที่มีเวลาเรียงตามแนวนอน</translation>
    </message>
</context>
<context>
    <name>no-transmission</name>
    <message>
        <source>No compartment is marked as infected, so there is no transmission to vary.</source>
        <translation>ไม่มีกลุ่มประชากรใดถูกระบุว่าติดเชื้อ จึงไม่มีการแพร่เชื้อให้ปรับ</translation>
    </message>
</context>
<context>
    <name>no-value-column</name>
    <message>
        <source>No column of numbers was found.</source>
        <translation>ไม่พบคอลัมน์ตัวเลข</translation>
    </message>
</context>
<context>
    <name>no-values</name>
    <message>
        <source>“%1” has no numbers.</source>
        <translation>“%1” ไม่มีตัวเลข</translation>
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
    <name>no-whole-week</name>
    <message>
        <source>“%1” has no week with a value for every day, so it gives no weekly total or 7-day mean.</source>
        <translation>“%1” ไม่มีสัปดาห์ใดที่มีค่าครบทุกวัน จึงหายอดรายสัปดาห์หรือค่าเฉลี่ย 7 วันไม่ได้</translation>
    </message>
</context>
<context>
    <name>nobody-stays-susceptible</name>
    <message>
        <source>Even without infection, the population of “%1” does not settle with anybody susceptible. R₀ is therefore taken as that population starts, and holds only at first.</source>
        <translation>แม้ไม่มีการติดเชื้อ ประชากรของ “%1” ก็ไม่เข้าสู่สมดุลที่ยังมีผู้ที่ไวต่อการติดเชื้อ R₀ จึงคิดจากประชากรเมื่อเริ่มต้น และใช้ได้เฉพาะช่วงแรก</translation>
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
    <name>not-a-series</name>
    <message>
        <source>Time runs across this table, so its column “%1” is no series. Name one of its rows.</source>
        <translation>เวลาในตารางนี้เรียงตามหัวตาราง คอลัมน์ “%1” จึงไม่ใช่อนุกรมเวลา โปรดระบุชื่อแถวแทน</translation>
    </message>
</context>
<context>
    <name>not-a-shard</name>
    <message>
        <source>This is not the whole output of “sample --shard”.</source>
        <translation>ไฟล์นี้ไม่ใช่ผลลัพธ์ที่ครบถ้วนของ “sample --shard”</translation>
    </message>
</context>
<context>
    <name>not-a-workbook</name>
    <message>
        <source>This archive is not an Excel workbook.</source>
        <translation>ไฟล์บีบอัดนี้ไม่ใช่สมุดงาน Excel</translation>
    </message>
</context>
<context>
    <name>not-an-input</name>
    <message>
        <source>“%1” is not one of the plan&apos;s inputs.</source>
        <translation>“%1” ไม่ใช่มาตรการของแผน</translation>
    </message>
</context>
<context>
    <name>not-at-estimate</name>
    <message>
        <source>“%1” is not at its fitted value, %2. The intervals shift it by the fit&apos;s error all the same, within its bounds, and so may mislead.</source>
        <translation>“%1” ไม่ได้อยู่ที่ค่าประมาณ %2 แต่ช่วงความเชื่อมั่นยังเลื่อนค่านี้ตามความคลาดเคลื่อนของการประมาณค่า ภายในขอบเขตของมัน จึงอาจทำให้เข้าใจผิด</translation>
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
    <name>not-identifiable</name>
    <message>
        <source>“%1” is not identifiable: anything from %2 to %3 fits about as well.</source>
        <translation>ระบุค่า “%1” ไม่ได้ ค่าใดก็ตามตั้งแต่ %2 ถึง %3 เข้ากับข้อมูลได้พอกัน</translation>
    </message>
</context>
<context>
    <name>not-logistic</name>
    <message>
        <source>These tools are for a model of one compartment that grows as kx(P − x) − R, such as the library&apos;s logistic ones.</source>
        <translation>เครื่องมือเหล่านี้ใช้กับแบบจำลองกลุ่มประชากรเดียวที่เติบโตตาม kx(P − x) − R เช่นแบบจำลองลอจิสติกในคลัง</translation>
    </message>
</context>
<context>
    <name>not-matched</name>
    <message>
        <source>“%1” is not compared with any data.</source>
        <translation>“%1” ไม่ได้เทียบกับข้อมูลใด</translation>
    </message>
</context>
<context>
    <name>not-sbml</name>
    <message>
        <source>This XML file is not SBML.</source>
        <translation>ไฟล์ XML นี้ไม่ใช่ SBML</translation>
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
    <name>nothing-drawn</name>
    <message>
        <source>Choose at least one value to vary.</source>
        <translation>เลือกค่าที่จะแปรอย่างน้อยหนึ่งค่า</translation>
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
    <name>nothing-shown</name>
    <message>
        <source>No curve is on show. Choose those whose bands are wanted.</source>
        <translation>ไม่มีเส้นกราฟที่แสดงอยู่ โปรดเลือกเส้นที่ต้องการดูแถบ</translation>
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
    <name>numbers-joined</name>
    <message>
        <source>On line %1 a number with groups of thousands has no quotation marks, and was put together again. Such lines in all: %2.</source>
        <translation>ในบรรทัด %1 ตัวเลขที่คั่นหลักพันไม่มีเครื่องหมายอัญประกาศ จึงต่อกลับเป็นจำนวนเดียว พบทั้งหมด %2 บรรทัด</translation>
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
    <name>old-workbook</name>
    <message>
        <source>This is an old or a password-protected Excel file. Save it as .xlsx with no password, or as CSV.</source>
        <translation>นี่เป็นไฟล์ Excel รุ่นเก่าหรือมีรหัสผ่าน โปรดบันทึกเป็น .xlsx ที่ไม่มีรหัสผ่าน หรือเป็น CSV</translation>
    </message>
</context>
<context>
    <name>on-plateau</name>
    <message>
        <source>“%1” ended on a plateau, at %2: much larger values fit as well, so the data does not fix it.</source>
        <translation>“%1” หยุดที่ %2 ในบริเวณที่ผลแทบไม่เปลี่ยน: ค่าที่ใหญ่กว่านี้มากก็เข้ากับข้อมูลได้ดีเท่ากัน ข้อมูลจึงระบุค่านี้ไม่ได้</translation>
    </message>
</context>
<context>
    <name>one-name</name>
    <message>
        <source>Give one name.</source>
        <translation>โปรดระบุชื่อเดียว</translation>
    </message>
</context>
<context>
    <name>open-quote</name>
    <message>
        <source>A quotation mark in this row is never closed.</source>
        <translation>เครื่องหมายคำพูดในแถวนี้ไม่มีตัวปิด</translation>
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
    <name>other-blocks</name>
    <message>
        <source>The rows under “%1”, from line %2, have the same times as those above. Such blocks were left out.</source>
        <translation>แถวใต้ “%1” ตั้งแต่บรรทัดที่ %2 มีเวลาซ้ำกับแถวด้านบน จึงไม่ได้อ่านตารางย่อยเช่นนี้</translation>
    </message>
</context>
<context>
    <name>other-figure</name>
    <message>
        <source>This is the model through time, and not the figure that the project opens on. For that, see: %1.</source>
        <translation>รูปนี้คือแบบจำลองตามเวลา ไม่ใช่รูปที่แสดงเมื่อเปิดโครงการ หากต้องการรูปนั้น ให้ดู: %1</translation>
    </message>
</context>
<context>
    <name>other-sheets</name>
    <message>
        <source>Only the sheet “%1” was read. These have such a table too: %2.</source>
        <translation>อ่านเฉพาะแผ่นงาน “%1” แผ่นงานเหล่านี้ก็มีตารางลักษณะเดียวกัน: %2</translation>
    </message>
</context>
<context>
    <name>other-spelling</name>
    <message>
        <source>Rows with “%1” were left out, though it may be another spelling of “%2”.</source>
        <translation>ไม่ได้ใช้แถวที่มี “%1” แม้อาจเป็น “%2” ที่สะกดอีกแบบหนึ่ง</translation>
    </message>
</context>
<context>
    <name>other-times</name>
    <message>
        <source>The time was taken from “%1”, though there are also dates under %2.</source>
        <translation>ใช้เวลาจาก “%1” แม้จะมีวันที่ในคอลัมน์ %2 ด้วย</translation>
    </message>
</context>
<context>
    <name>outside-range</name>
    <message>
        <source>“%1” is set outside its range, %2 to %3.</source>
        <translation>“%1” ถูกกำหนดนอกช่วง %2 ถึง %3</translation>
    </message>
    <message>
        <source>“%1” is set to %2, outside its range of %3 to %4. The results may mean nothing.</source>
        <translation>“%1” ถูกตั้งเป็น %2 ซึ่งอยู่นอกช่วง %3 ถึง %4 ผลลัพธ์อาจไม่มีความหมาย</translation>
    </message>
</context>
<context>
    <name>over-budget</name>
    <message>
        <source>“%1” adds up to %2, which is over its budget of %3.</source>
        <translation>“%1” รวมได้ %2 ซึ่งเกินงบประมาณ %3</translation>
    </message>
</context>
<context>
    <name>over-largest-change</name>
    <message>
        <source>“%1” changes by %2 in one move, where at most %3 is allowed.</source>
        <translation>“%1” เปลี่ยนไป %2 ในการปรับครั้งเดียว แต่อนุญาตไม่เกิน %3</translation>
    </message>
</context>
<context>
    <name>overdispersed</name>
    <message>
        <source>The counts vary %1 times as much as Poisson counts would, so intervals are too narrow. Use the negative binomial.</source>
        <translation>จำนวนนับแปรปรวนเป็น %1 เท่าของแบบปัวซง ช่วงความเชื่อมั่นจึงแคบเกินไป โปรดใช้ทวินามเชิงลบ</translation>
    </message>
</context>
<context>
    <name>overlapping-ranges</name>
    <message>
        <source>“%1” and “%2” under “%3” overlap, so they were not added up.</source>
        <translation>“%1” และ “%2” ในคอลัมน์ “%3” ซ้อนทับกัน จึงไม่ได้นำมารวมกัน</translation>
    </message>
</context>
<context>
    <name>overlay-axes</name>
    <message>
        <source>“%1” and “%2” do not have the same horizontal axis. Use panels.</source>
        <translation>“%1” และ “%2” มีแกนนอนไม่เหมือนกัน โปรดใช้รูปย่อย</translation>
    </message>
</context>
<context>
    <name>overlay-kind</name>
    <message>
        <source>“%1” cannot share its axes. Use panels.</source>
        <translation>“%1” ใช้แกนร่วมกับรูปอื่นไม่ได้ โปรดใช้รูปย่อย</translation>
    </message>
</context>
<context>
    <name>overlay-name</name>
    <message>
        <source>The model has no “%1”.</source>
        <translation>แบบจำลองไม่มี “%1”</translation>
    </message>
</context>
<context>
    <name>overlay-unsuited</name>
    <message>
        <source>The scenario “%1” does not suit the model as it now is.</source>
        <translation>ฉากทัศน์ “%1” ใช้กับแบบจำลองปัจจุบันไม่ได้</translation>
    </message>
</context>
<context>
    <name>overwrites-input</name>
    <message>
        <source>“%1” is read by this command, and would be lost.</source>
        <translation>คำสั่งนี้อ่านไฟล์ “%1” อยู่ และไฟล์จะถูกเขียนทับ</translation>
    </message>
</context>
<context>
    <name>own-starting-values</name>
    <message>
        <source>No starting values could be taken from the data. Bring the curve near it before you fit.</source>
        <translation>หาค่าเริ่มต้นจากข้อมูลไม่ได้ โปรดปรับเส้นโค้งให้ใกล้ข้อมูลก่อนประมาณค่า</translation>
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
    <name>parameter-holds-still</name>
    <message>
        <source>The parameter “%1” keeps its value at the start, although it is computed from “%2”, which changes. Make it a “let” to follow “%2”, or put its formula in initial(…) if it should hold still.</source>
        <translation>พารามิเตอร์ “%1” คงค่า ณ เวลาเริ่มต้นไว้ แม้จะคำนวณจาก “%2” ซึ่งเปลี่ยนแปลง หากต้องการให้เปลี่ยนตาม “%2” ให้เปลี่ยนเป็น “let” หรือหากต้องการให้คงที่ ให้ใส่สูตรไว้ใน initial(…)</translation>
    </message>
</context>
<context>
    <name>part-interval</name>
    <message>
        <source>The last count of “%1” covers only part of its interval. It is set aside, and the forecast begins with that whole interval.</source>
        <translation>ยอดสุดท้ายของ “%1” ครอบคลุมเพียงบางส่วนของช่วงเวลา จึงไม่นำมาใช้ และการพยากรณ์เริ่มจากช่วงเวลานั้นทั้งช่วง</translation>
    </message>
</context>
<context>
    <name>peak-not-reached</name>
    <message>
        <source>In “%1”, %2 has not reached its peak by the end of the run.</source>
        <translation>ใน “%1” ค่า %2 ยังไม่ถึงจุดสูงสุดเมื่อสิ้นสุดการจำลอง</translation>
    </message>
</context>
<context>
    <name>period-shorter-than-count</name>
    <message>
        <source>The period is shorter than the interval that “%1” is counted over, so its peak is the count over the whole run.</source>
        <translation>ช่วงที่เปรียบเทียบสั้นกว่าช่วงเวลาที่ใช้นับ “%1” ค่าสูงสุดจึงเป็นจำนวนนับตลอดการจำลอง</translation>
    </message>
</context>
<context>
    <name>periods-covered</name>
    <message>
        <source>Some periods lie within others. Only one of each was used, so that nothing counts twice.</source>
        <translation>บางช่วงเวลาอยู่ภายในช่วงอื่น จึงใช้เพียงอย่างเดียวเพื่อไม่ให้นับซ้ำ</translation>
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
    <name>pinned-left-out</name>
    <message>
        <source>Only the first file&apos;s pinned scenarios are compared, and not those of “%1”.</source>
        <translation>เปรียบเทียบเฉพาะฉากทัศน์ที่ปักหมุดไว้ของไฟล์แรก ไม่รวมของ “%1”</translation>
    </message>
</context>
<context>
    <name>pinned-unchanged</name>
    <message>
        <source>The pinned scenarios of “%1” stay as they were. Options such as --set change only its present model.</source>
        <translation>ฉากทัศน์ที่ปักหมุดไว้ของ “%1” ยังคงเดิม ตัวเลือกอย่าง --set เปลี่ยนเฉพาะแบบจำลองปัจจุบัน</translation>
    </message>
</context>
<context>
    <name>plan-mispredicted</name>
    <message>
        <source>The planner&apos;s own prediction differs from the full model by up to %1. The results shown are the full model&apos;s, and a better plan may exist.</source>
        <translation>ค่าที่ตัววางแผนทำนายต่างจากแบบจำลองเต็มถึง %1 ผลที่แสดงเป็นของแบบจำลองเต็ม และอาจมีแผนที่ดีกว่านี้</translation>
    </message>
</context>
<context>
    <name>plan-not-converged</name>
    <message>
        <source>The search did not converge, so a better plan may exist.</source>
        <translation>การค้นหาไม่ลู่เข้า จึงอาจมีแผนที่ดีกว่านี้</translation>
    </message>
</context>
<context>
    <name>plan-one-move</name>
    <message>
        <source>The plan has only one move, since moves are %1 apart. For several, set the time between them to about %2.</source>
        <translation>แผนมีการปรับเพียงครั้งเดียว เพราะแต่ละครั้งห่างกัน %1 หากต้องการปรับหลายครั้ง โปรดตั้งเวลาระหว่างการปรับเป็นประมาณ %2</translation>
    </message>
</context>
<context>
    <name>plan-rebound</name>
    <message>
        <source>The plan only puts the excess off. If its measures end with it, %1 passes the limit on %2, and reaches %3 on %4.</source>
        <translation>แผนนี้เพียงเลื่อนการเกินขีดจำกัดออกไป หากยกเลิกมาตรการเมื่อจบแผน %1 จะเกินขีดจำกัดเมื่อ %2 และสูงถึง %3 เมื่อ %4</translation>
    </message>
</context>
<context>
    <name>plan-shorter-than-count</name>
    <message>
        <source>The plan is shorter than the interval that “%1” is counted over, so its level applies to the count over the whole plan.</source>
        <translation>แผนสั้นกว่าช่วงเวลาที่ใช้นับ “%1” ระดับที่กำหนดจึงใช้กับจำนวนนับตลอดทั้งแผน</translation>
    </message>
</context>
<context>
    <name>plan-times</name>
    <message>
        <source>A plan must start at t = 0 or later and end after that, with some time between its moves.</source>
        <translation>แผนต้องเริ่มที่ t = 0 หรือหลังจากนั้น สิ้นสุดหลังเริ่ม และมีเวลาระหว่างการปรับแต่ละครั้ง</translation>
    </message>
    <message>
        <source>MPC must look at least one move ahead.</source>
        <translation>MPC ต้องมองไปข้างหน้าอย่างน้อยหนึ่งครั้งของการปรับ</translation>
    </message>
</context>
<context>
    <name>plan-too-large</name>
    <message>
        <source>A plan may seek at most %1 levels at once. Use fewer moves or inputs.</source>
        <translation>แผนหาค่าได้ไม่เกิน %1 ค่าในคราวเดียว โปรดลดจำนวนครั้งหรือมาตรการ</translation>
    </message>
</context>
<context>
    <name>plan-without-end</name>
    <message>
        <source>The moves cannot be judged until the plan has an end.</source>
        <translation>ประเมินการปรับไม่ได้ จนกว่าแผนจะมีเวลาสิ้นสุด</translation>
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
    <name>poor-start</name>
    <message>
        <source>Even so, the curve is far from the data, which this model may not suit.</source>
        <translation>ถึงอย่างนั้น เส้นโค้งยังห่างจากข้อมูลมาก แบบจำลองนี้อาจไม่เหมาะกับข้อมูล</translation>
    </message>
</context>
<context>
    <name>prior-range</name>
    <message>
        <source>“%1” cannot be drawn from %2 to %3. Its range must be finite, and must not fall.</source>
        <translation>สุ่ม “%1” จาก %2 ถึง %3 ไม่ได้ ช่วงค่าต้องเป็นจำนวนจำกัด และเรียงจากน้อยไปมาก</translation>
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
    <name>project-unsavable</name>
    <message>
        <source>The project was not saved, because it would not open again.</source>
        <translation>ไม่ได้บันทึกโครงการ เพราะไฟล์จะเปิดอีกไม่ได้</translation>
    </message>
</context>
<context>
    <name>quarters-undated</name>
    <message>
        <source>The quarters under “%1” were not dated, since they have no year.</source>
        <translation>ไตรมาสในคอลัมน์ “%1” ไม่ได้แปลงเป็นวันที่ เพราะไม่มีปี</translation>
    </message>
</context>
<context>
    <name>r0-above-yet-stable</name>
    <message>
        <source>R₀ is above 1, but the disease-free state is stable. They disagree, so check which compartments are infected.</source>
        <translation>R₀ มากกว่า 1 แต่สภาวะไร้โรคเสถียร ซึ่งขัดแย้งกัน ให้ตรวจว่ากลุ่มใดเป็นกลุ่มติดเชื้อ</translation>
    </message>
</context>
<context>
    <name>r0-against-growth</name>
    <message>
        <source>R₀ is %1, but the growth rate is %2. They disagree, so check which flows are new infections.</source>
        <translation>R₀ เท่ากับ %1 แต่อัตราการเติบโตเท่ากับ %2 ซึ่งขัดแย้งกัน ให้ตรวจว่าการไหลใดเป็นการติดเชื้อใหม่</translation>
    </message>
</context>
<context>
    <name>r0-below-yet-unstable</name>
    <message>
        <source>R₀ is below 1, but the disease-free state is unstable. Something that is not counted as infected can grow there.</source>
        <translation>R₀ น้อยกว่า 1 แต่สภาวะไร้โรคไม่เสถียร มีกลุ่มที่ไม่ได้นับว่าติดเชื้อซึ่งเติบโตได้ในสภาวะนั้น</translation>
    </message>
</context>
<context>
    <name>r0-is-zero</name>
    <message>
        <source>R₀ is 0: at the disease-free state and the rates of t = 0, a first case infects nobody.</source>
        <translation>R₀ เท่ากับ 0: ในสภาวะไร้โรคและอัตรา ณ t = 0 ผู้ติดเชื้อรายแรกไม่แพร่เชื้อให้ใครเลย</translation>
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
    <name>range-not-kept</name>
    <message>
        <source>The project&apos;s range of the data does not apply to --data.</source>
        <translation>ช่วงข้อมูลของโครงการไม่ใช้กับ --data</translation>
    </message>
</context>
<context>
    <name>range-one-end</name>
    <message>
        <source>A range needs both of its ends, or neither.</source>
        <translation>ช่วงต้องมีครบทั้งสองปลาย หรือเว้นว่างทั้งคู่</translation>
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
    <name>rate-in-units</name>
    <message>
        <source>The models have different units of time. If “%1” is a rate, each gives it per its own unit.</source>
        <translation>แบบจำลองมีหน่วยเวลาต่างกัน หาก “%1” เป็นอัตรา แต่ละแบบจำลองจะให้ค่าต่อหน่วยเวลาของตนเอง</translation>
    </message>
</context>
<context>
    <name>rates-added</name>
    <message>
        <source>“%1” is a rate or a share, so it was not added up across “%2”.</source>
        <translation>“%1” เป็นอัตราหรือสัดส่วน จึงไม่ได้รวมค่าข้าม “%2”</translation>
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
    <name>read-as-total</name>
    <message>
        <source>“%1” was read as a total at each moment. If it holds new cases, import it as a count (--measure count).</source>
        <translation>“%1” ถูกอ่านเป็นยอด ณ แต่ละเวลา หากเป็นผู้ติดเชื้อรายใหม่ ให้นำเข้าเป็นจำนวนนับ (--measure count)</translation>
    </message>
</context>
<context>
    <name>reading-begins-month</name>
    <message>
        <source>It begins with month %1.</source>
        <translation>เริ่มที่เดือน %1</translation>
    </message>
</context>
<context>
    <name>reading-begins-week</name>
    <message>
        <source>It begins with week %1.</source>
        <translation>เริ่มที่สัปดาห์ %1</translation>
    </message>
</context>
<context>
    <name>reading-dates</name>
    <message>
        <source>The times are dates.</source>
        <translation>เวลาเป็นวันที่</translation>
    </message>
</context>
<context>
    <name>reading-day-first</name>
    <message>
        <source>The dates have the day first.</source>
        <translation>วันที่เขียนวันขึ้นก่อน</translation>
    </message>
</context>
<context>
    <name>reading-days-counted</name>
    <message>
        <source>The times count days from the start.</source>
        <translation>เวลานับเป็นวันจากจุดเริ่มต้น</translation>
    </message>
</context>
<context>
    <name>reading-epoch</name>
    <message>
        <source>The times are seconds or milliseconds since 1970.</source>
        <translation>เวลาเป็นวินาทีหรือมิลลิวินาทีนับจาก ค.ศ. 1970</translation>
    </message>
</context>
<context>
    <name>reading-first-sunday-weeks</name>
    <message>
        <source>The times are weeks from the first Sunday of the year.</source>
        <translation>เวลาเป็นสัปดาห์ที่นับจากวันอาทิตย์แรกของปี</translation>
    </message>
</context>
<context>
    <name>reading-fiscal</name>
    <message>
        <source>Each fiscal year is named for the year in which it ends.</source>
        <translation>ปีงบประมาณเรียกตามปีที่สิ้นสุด</translation>
    </message>
</context>
<context>
    <name>reading-fiscal-months</name>
    <message>
        <source>Month 1 is the first of the fiscal year.</source>
        <translation>เดือนที่ 1 คือเดือนแรกของปีงบประมาณ</translation>
    </message>
</context>
<context>
    <name>reading-instants</name>
    <message>
        <source>The times are moments within calendar years.</source>
        <translation>เวลาเป็นจุดเวลาภายในปีปฏิทิน</translation>
    </message>
</context>
<context>
    <name>reading-iso-weeks</name>
    <message>
        <source>The times are ISO weeks, from Monday.</source>
        <translation>เวลาเป็นสัปดาห์แบบ ISO เริ่มวันจันทร์</translation>
    </message>
</context>
<context>
    <name>reading-january-weeks</name>
    <message>
        <source>The times are weeks from 1 January.</source>
        <translation>เวลาเป็นสัปดาห์ที่นับจาก 1 มกราคม</translation>
    </message>
</context>
<context>
    <name>reading-mixed-order</name>
    <message>
        <source>Each date has the order that suits its neighbours.</source>
        <translation>วันที่แต่ละค่าใช้ลำดับที่เข้ากับแถวข้างเคียง</translation>
    </message>
</context>
<context>
    <name>reading-model-time</name>
    <message>
        <source>The times are in the model&apos;s unit.</source>
        <translation>เวลาใช้หน่วยของแบบจำลอง</translation>
    </message>
</context>
<context>
    <name>reading-month-first</name>
    <message>
        <source>The dates have the month first.</source>
        <translation>วันที่เขียนเดือนขึ้นก่อน</translation>
    </message>
</context>
<context>
    <name>reading-months</name>
    <message>
        <source>The times are months.</source>
        <translation>เวลาเป็นเดือน</translation>
    </message>
</context>
<context>
    <name>reading-months-counted</name>
    <message>
        <source>The times count months from the start.</source>
        <translation>เวลานับเป็นเดือนจากจุดเริ่มต้น</translation>
    </message>
</context>
<context>
    <name>reading-panels</name>
    <message>
        <source>The parts that stand side by side were read as one table.</source>
        <translation>อ่านส่วนที่วางเคียงกันเป็นตารางเดียว</translation>
    </message>
</context>
<context>
    <name>reading-quarters</name>
    <message>
        <source>The times are quarters.</source>
        <translation>เวลาเป็นไตรมาส</translation>
    </message>
</context>
<context>
    <name>reading-ranges</name>
    <message>
        <source>Each row gives the first and last day of its period.</source>
        <translation>แต่ละแถวระบุวันแรกและวันสุดท้ายของช่วง</translation>
    </message>
</context>
<context>
    <name>reading-rows</name>
    <message>
        <source>The rows were counted by “%1”, from %2 to %3.</source>
        <translation>นับแถวตาม “%1” ตั้งแต่ %2 ถึง %3</translation>
    </message>
</context>
<context>
    <name>reading-running-totals</name>
    <message>
        <source>The values are running totals.</source>
        <translation>ค่าเป็นยอดสะสม</translation>
    </message>
</context>
<context>
    <name>reading-season</name>
    <message>
        <source>Each season is named for the year in which it begins.</source>
        <translation>ฤดูกาลเรียกตามปีที่เริ่ม</translation>
    </message>
</context>
<context>
    <name>reading-sheet</name>
    <message>
        <source>The sheet is “%1”.</source>
        <translation>ใช้แผ่นงาน “%1”</translation>
    </message>
</context>
<context>
    <name>reading-spreadsheet-weeks</name>
    <message>
        <source>The times are weeks from Sunday, cut at New Year.</source>
        <translation>เวลาเป็นสัปดาห์ที่เริ่มวันอาทิตย์และตัดที่วันขึ้นปีใหม่</translation>
    </message>
</context>
<context>
    <name>reading-steps</name>
    <message>
        <source>The times are numbered from 1 January. Days in each: %1.</source>
        <translation>เวลานับลำดับจาก 1 มกราคม ช่วงละ %1 วัน</translation>
    </message>
</context>
<context>
    <name>reading-sunday-weeks</name>
    <message>
        <source>The times are epidemiological weeks, from Sunday.</source>
        <translation>เวลาเป็นสัปดาห์ระบาดวิทยา เริ่มวันอาทิตย์</translation>
    </message>
</context>
<context>
    <name>reading-title-month</name>
    <message>
        <source>The month is taken from the title or a heading.</source>
        <translation>ใช้เดือนจากชื่อตารางหรือหัวคอลัมน์</translation>
    </message>
</context>
<context>
    <name>reading-title-year</name>
    <message>
        <source>The year %1 is taken from the title or a heading.</source>
        <translation>ปี %1 ได้จากชื่อตารางหรือหัวคอลัมน์</translation>
    </message>
</context>
<context>
    <name>reading-totals</name>
    <message>
        <source>A total stands for its parts.</source>
        <translation>ใช้ยอดรวมแทนแถวย่อย</translation>
    </message>
</context>
<context>
    <name>reading-values</name>
    <message>
        <source>“%1” was read by “%2”, from %3 to %4.</source>
        <translation>อ่าน “%1” ตาม “%2” ตั้งแต่ %3 ถึง %4</translation>
    </message>
</context>
<context>
    <name>reading-weeks-counted</name>
    <message>
        <source>The times count weeks from the start.</source>
        <translation>เวลานับเป็นสัปดาห์จากจุดเริ่มต้น</translation>
    </message>
</context>
<context>
    <name>reading-wide</name>
    <message>
        <source>Time runs across the header.</source>
        <translation>เวลาเรียงตามหัวตาราง</translation>
    </message>
</context>
<context>
    <name>reading-year-first</name>
    <message>
        <source>The dates have the year first.</source>
        <translation>วันที่เขียนปีขึ้นก่อน</translation>
    </message>
</context>
<context>
    <name>reading-years</name>
    <message>
        <source>The times are years.</source>
        <translation>เวลาเป็นปี</translation>
    </message>
</context>
<context>
    <name>reading-years-counted</name>
    <message>
        <source>The times count years from the start.</source>
        <translation>เวลานับเป็นปีจากจุดเริ่มต้น</translation>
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
    <name>replicates-averaged</name>
    <message>
        <source>Rows with the same time were taken as replicates, and their means were used.</source>
        <translation>แถวที่มีเวลาเดียวกันถือเป็นค่าวัดซ้ำ และใช้ค่าเฉลี่ยของแถวเหล่านั้น</translation>
    </message>
</context>
<context>
    <name>replicates-kept</name>
    <message>
        <source>Rows with the same time were kept as separate observations, and were not added up.</source>
        <translation>แถวที่มีเวลาเดียวกันถูกเก็บเป็นค่าสังเกตแยกกัน และไม่ได้นำมารวมกัน</translation>
    </message>
</context>
<context>
    <name>report-format</name>
    <message>
        <source>A report&apos;s name must end in .pdf or .html.</source>
        <translation>ชื่อรายงานต้องลงท้ายด้วย .pdf หรือ .html</translation>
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
    <name>rising-values</name>
    <message>
        <source>“%1” rises throughout. It was not taken as a running total, though it may be one.</source>
        <translation>“%1” เพิ่มขึ้นตลอด ไม่ได้ถือว่าเป็นยอดสะสม แม้อาจเป็นก็ได้</translation>
    </message>
</context>
<context>
    <name>row-above-header</name>
    <message>
        <source>It is above the header.</source>
        <translation>อยู่เหนือหัวตาราง</translation>
    </message>
</context>
<context>
    <name>row-bad-time</name>
    <message>
        <source>“%1” is not a date or time.</source>
        <translation>“%1” ไม่ใช่วันที่หรือเวลา</translation>
    </message>
</context>
<context>
    <name>row-block-year</name>
    <message>
        <source>It gives the year of the rows below it.</source>
        <translation>เป็นแถวที่บอกปีของแถวด้านล่าง</translation>
    </message>
</context>
<context>
    <name>row-comment</name>
    <message>
        <source>It is a comment.</source>
        <translation>เป็นหมายเหตุ</translation>
    </message>
</context>
<context>
    <name>row-duplicate</name>
    <message>
        <source>It repeats an earlier row.</source>
        <translation>ซ้ำกับแถวก่อนหน้า</translation>
    </message>
</context>
<context>
    <name>row-empty</name>
    <message>
        <source>It is empty.</source>
        <translation>เป็นแถวว่าง</translation>
    </message>
</context>
<context>
    <name>row-first-total</name>
    <message>
        <source>It has the first running total, with none before it to subtract.</source>
        <translation>มียอดสะสมค่าแรก ซึ่งไม่มียอดก่อนหน้าให้ลบ</translation>
    </message>
</context>
<context>
    <name>row-header</name>
    <message>
        <source>It is another header.</source>
        <translation>เป็นหัวตารางอีกชุดหนึ่ง</translation>
    </message>
</context>
<context>
    <name>row-in-total</name>
    <message>
        <source>A total that includes it was used.</source>
        <translation>ใช้ยอดรวมที่รวมแถวนี้ไว้แล้ว</translation>
    </message>
</context>
<context>
    <name>row-nested</name>
    <message>
        <source>Other rows cover the same days.</source>
        <translation>มีแถวอื่นครอบคลุมวันเดียวกัน</translation>
    </message>
</context>
<context>
    <name>row-no-time</name>
    <message>
        <source>It has no date or time.</source>
        <translation>ไม่มีวันที่หรือเวลา</translation>
    </message>
</context>
<context>
    <name>row-no-value</name>
    <message>
        <source>Its value is missing.</source>
        <translation>ไม่มีค่า</translation>
    </message>
</context>
<context>
    <name>row-not-reached</name>
    <message>
        <source>Its time had not yet come.</source>
        <translation>ยังไม่ถึงเวลาของแถวนี้</translation>
    </message>
</context>
<context>
    <name>row-other-quantity</name>
    <message>
        <source>It is under a heading of something else.</source>
        <translation>อยู่ใต้หัวข้อของข้อมูลอย่างอื่น</translation>
    </message>
</context>
<context>
    <name>row-part-missing</name>
    <message>
        <source>Another part of its total is missing.</source>
        <translation>ส่วนอื่นของยอดรวมนี้ขาดหาย</translation>
    </message>
</context>
<context>
    <name>row-subset</name>
    <message>
        <source>Another row includes it.</source>
        <translation>นับรวมอยู่ในแถวอื่นแล้ว</translation>
    </message>
</context>
<context>
    <name>row-too-long</name>
    <message>
        <source>The row has more cells than the header, so its values may be in the wrong columns.</source>
        <translation>แถวนี้มีช่องมากกว่าหัวตาราง ค่าจึงอาจอยู่ผิดคอลัมน์</translation>
    </message>
</context>
<context>
    <name>row-too-short</name>
    <message>
        <source>Line %1 has too few cells, and its spaces do not show which are empty. In such rows the last were taken as empty.</source>
        <translation>บรรทัด %1 มีเซลล์ไม่ครบ และดูจากช่องว่างไม่ได้ว่าเซลล์ใดว่าง ในแถวเช่นนี้จึงถือว่าเซลล์ท้ายแถวว่าง</translation>
    </message>
</context>
<context>
    <name>row-total</name>
    <message>
        <source>It is a total.</source>
        <translation>เป็นแถวยอดรวม</translation>
    </message>
</context>
<context>
    <name>row-whole</name>
    <message>
        <source>It is for the whole country, or a total of other rows.</source>
        <translation>เป็นยอดทั้งประเทศหรือยอดรวมของแถวอื่น</translation>
    </message>
</context>
<context>
    <name>rows-alike</name>
    <message>
        <source>Rows that have it: %1.</source>
        <translation>มีทั้งหมด %1 แถว</translation>
    </message>
</context>
<context>
    <name>rows-undated</name>
    <message>
        <source>Rows with nothing under “%1” were not counted: %2.</source>
        <translation>ไม่ได้นับแถวที่ไม่มีค่าใต้ “%1”: %2 แถว</translation>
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
    <name>samples-range</name>
    <message>
        <source>The number of runs must be from 1 to %1.</source>
        <translation>จำนวนรอบการจำลองต้องอยู่ระหว่าง 1 ถึง %1</translation>
    </message>
</context>
<context>
    <name>sbml-count</name>
    <message>
        <source>SBML has no counts over an interval, so other programs will see the flows&apos; running totals but not “%1”.</source>
        <translation>SBML ไม่มียอดนับรายช่วง โปรแกรมอื่นจึงเห็นยอดสะสมของการไหล แต่ไม่เห็น “%1”</translation>
    </message>
</context>
<context>
    <name>sbml-drains</name>
    <message>
        <source>SBML does not stop the flows out of an empty compartment. If %1 runs out, other programs will take it below zero.</source>
        <translation>SBML ไม่หยุดการไหลออกจากกลุ่มที่ว่างแล้ว หาก %1 หมดลง โปรแกรมอื่นจะคำนวณให้ติดลบ</translation>
    </message>
</context>
<context>
    <name>sbml-event-order</name>
    <message>
        <source>The events “%1” and “%2” happen together, and no priority says which is first. They are taken in that order; another program may differ.</source>
        <translation>เหตุการณ์ “%1” และ “%2” เกิดพร้อมกัน และไม่มีลำดับความสำคัญระบุว่าเหตุการณ์ใดก่อน จึงทำตามลำดับนี้ โปรแกรมอื่นอาจให้ผลต่างออกไป</translation>
    </message>
</context>
<context>
    <name>sbml-invalid</name>
    <message>
        <source>The SBML is not valid. libSBML says: %1.</source>
        <translation>SBML ไม่ถูกต้อง libSBML แจ้งว่า: %1</translation>
    </message>
</context>
<context>
    <name>sbml-no-value</name>
    <message>
        <source>“%1” has no finite initial value.</source>
        <translation>“%1” ไม่มีค่าเริ่มต้นที่เป็นจำนวนจำกัด</translation>
    </message>
</context>
<context>
    <name>sbml-renamed</name>
    <message>
        <source>“%1” has a meaning of its own here, so it was renamed “%2”.</source>
        <translation>“%1” มีความหมายเฉพาะในที่นี้ จึงเปลี่ยนชื่อเป็น “%2”</translation>
    </message>
</context>
<context>
    <name>sbml-time-unit</name>
    <message>
        <source>The model&apos;s unit of time is %1 seconds. Its times are unchanged, but are labelled as days.</source>
        <translation>หน่วยเวลาของแบบจำลองคือ %1 วินาที ค่าเวลายังคงเดิม แต่แสดงหน่วยเป็นวัน</translation>
    </message>
</context>
<context>
    <name>sbml-unsupported</name>
    <message>
        <source>This SBML feature is not supported: %1.</source>
        <translation>ไม่รองรับความสามารถนี้ของ SBML: %1</translation>
    </message>
</context>
<context>
    <name>scenario-lacks-output</name>
    <message>
        <source>“%1” has no “%2”, so that limit is not checked for it.</source>
        <translation>“%1” ไม่มี “%2” จึงไม่ได้ตรวจขีดจำกัดนั้น</translation>
    </message>
</context>
<context>
    <name>scenario-starts</name>
    <message>
        <source>The models start on different dates, so all are measured from the latest, %1. What happens in “%2” before then is left out.</source>
        <translation>แบบจำลองเริ่มต่างวันกัน จึงวัดทั้งหมดตั้งแต่วันเริ่มที่ช้าที่สุด คือ %1 โดยไม่นับสิ่งที่เกิดใน “%2” ก่อนหน้านั้น</translation>
    </message>
</context>
<context>
    <name>scenario-too-late</name>
    <message>
        <source>“%1” does not begin until the comparison has ended. Give a later end.</source>
        <translation>“%1” เริ่มหลังจากการเปรียบเทียบสิ้นสุดแล้ว โปรดกำหนดเวลาสิ้นสุดให้ช้าลง</translation>
    </message>
</context>
<context>
    <name>scenario-undated</name>
    <message>
        <source>“%1” has no “start” date, and is taken to begin on %2.</source>
        <translation>“%1” ไม่มีวันที่ “start” จึงถือว่าเริ่มเมื่อ %2</translation>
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
    <name>season-in-title</name>
    <message>
        <source>The title names a season, but its year was read as that of the calendar.</source>
        <translation>ชื่อตารางกล่าวถึงฤดูกาล แต่อ่านปีเป็นปีปฏิทิน</translation>
    </message>
</context>
<context>
    <name>second-breakdown</name>
    <message>
        <source>From “%1” on, the rows under “%2” divide the same total in another way. They were left out, so that nothing counts twice.</source>
        <translation>ตั้งแต่ “%1” เป็นต้นไป แถวใต้ “%2” จำแนกยอดรวมเดียวกันอีกแบบหนึ่ง จึงไม่ได้ใช้ เพื่อไม่ให้นับซ้ำ</translation>
    </message>
</context>
<context>
    <name>serial-dates</name>
    <message>
        <source>The numbers under “%1” were read as a spreadsheet&apos;s dates.</source>
        <translation>อ่านตัวเลขในคอลัมน์ “%1” เป็นวันที่ของสเปรดชีต</translation>
    </message>
</context>
<context>
    <name>serial-interval</name>
    <message>
        <source>The serial interval&apos;s mean must lie between 1 and 100 days, and its deviation between 0 and 100.</source>
        <translation>ค่าเฉลี่ยของระยะห่างระหว่างวันเริ่มป่วยต้องอยู่ระหว่าง 1 ถึง 100 วัน และส่วนเบี่ยงเบนมาตรฐานต้องอยู่ระหว่าง 0 ถึง 100</translation>
    </message>
</context>
<context>
    <name>series-named-apart</name>
    <message>
        <source>The project has another series named “%1”, which is kept. This one is stored as “%2”.</source>
        <translation>โครงการมีอนุกรมอื่นชื่อ “%1” อยู่แล้วและยังเก็บไว้ อนุกรมนี้จะเก็บในชื่อ “%2”</translation>
    </message>
</context>
<context>
    <name>series-replaced</name>
    <message>
        <source>This is a newer version of “%1” in “%2”, and takes its place. It has %3 points, where that has %4.</source>
        <translation>ข้อมูลนี้เป็นฉบับใหม่ของ “%1” ใน “%2” และจะแทนที่ฉบับเดิม โดยมี %3 จุด ส่วนฉบับเดิมมี %4 จุด</translation>
    </message>
</context>
<context>
    <name>set-in-units</name>
    <message>
        <source>The models have different units of time, and each reads a --set value in its own.</source>
        <translation>แบบจำลองมีหน่วยเวลาต่างกัน และแต่ละแบบจำลองอ่านค่าของ --set ตามหน่วยของตนเอง</translation>
    </message>
</context>
<context>
    <name>set-not-drawn</name>
    <message>
        <source>“%1” keeps the value that --set gives it. To draw it too, name it in --vary.</source>
        <translation>“%1” ใช้ค่าที่กำหนดด้วย --set หากต้องการให้สุ่มด้วย ให้ระบุชื่อใน --vary</translation>
    </message>
</context>
<context>
    <name>set-not-in-file</name>
    <message>
        <source>“%1” has no “%2”, so --set does not apply to it.</source>
        <translation>“%1” ไม่มี “%2” ตัวเลือก --set จึงไม่มีผลกับไฟล์นี้</translation>
    </message>
</context>
<context>
    <name>set-yet-drawn</name>
    <message>
        <source>“%1” is drawn from its whole range, so the value that --set gives it is not used.</source>
        <translation>“%1” ถูกสุ่มจากช่วงทั้งหมด จึงไม่ได้ใช้ค่าที่กำหนดด้วย --set</translation>
    </message>
</context>
<context>
    <name>settled-by</name>
    <message>
        <source>To choose, use %1.</source>
        <translation>เลือกได้ด้วย %1</translation>
    </message>
</context>
<context>
    <name>several-plots</name>
    <message>
        <source>Give only one of --diagram, --bifurcation, --phase, --r0-map and --rt.</source>
        <translation>โปรดระบุ --diagram, --bifurcation, --phase, --r0-map หรือ --rt เพียงอย่างเดียว</translation>
    </message>
</context>
<context>
    <name>shard-has-no-result</name>
    <message>
        <source>A shard has no tables or figures. Merge the shards first.</source>
        <translation>ส่วนย่อยไม่มีตารางหรือรูป โปรดรวมส่วนย่อยก่อน</translation>
    </message>
</context>
<context>
    <name>shard-too-new</name>
    <message>
        <source>This shard was written by a later release of EpiSiam.</source>
        <translation>ส่วนย่อยนี้เขียนโดย EpiSiam รุ่นที่ใหม่กว่า</translation>
    </message>
</context>
<context>
    <name>shards-differ</name>
    <message>
        <source>The shards come from different models or options.</source>
        <translation>ส่วนย่อยมาจากแบบจำลองหรือตัวเลือกที่ต่างกัน</translation>
    </message>
</context>
<context>
    <name>shards-missing</name>
    <message>
        <source>Give each of the %1 shards, once.</source>
        <translation>โปรดระบุส่วนย่อยทั้ง %1 ส่วน ส่วนละครั้ง</translation>
    </message>
</context>
<context>
    <name>shedding</name>
    <message>
        <source>The flow “%1” is read as feeding a reservoir, and so as a transfer. Write “new” after it to count it as a generation of its own.</source>
        <translation>การไหล “%1” ถือเป็นการเติมเชื้อในแหล่งรังโรค จึงนับเป็นการย้าย (transfer) หากต้องการนับเป็นการติดเชื้ออีกรุ่นหนึ่ง ให้เขียน “new” ต่อท้าย</translation>
    </message>
</context>
<context>
    <name>sheet-too-large</name>
    <message>
        <source>An Excel sheet holds at most %1 rows and %2 columns. Use CSV.</source>
        <translation>แผ่นงาน Excel จุได้ไม่เกิน %1 แถว และ %2 คอลัมน์ โปรดใช้ CSV</translation>
    </message>
</context>
<context>
    <name>single-point</name>
    <message>
        <source>“%1” has a value at only one time, so it is not a time series.</source>
        <translation>“%1” มีค่าเพียงเวลาเดียว จึงไม่ใช่อนุกรมเวลา</translation>
    </message>
</context>
<context>
    <name>sister-left</name>
    <message>
        <source>“%1” keeps its earlier values, and is not brought up to date.</source>
        <translation>“%1” ยังคงค่าเดิม และไม่ได้ปรับให้เป็นปัจจุบัน</translation>
    </message>
</context>
<context>
    <name>sister-renewed</name>
    <message>
        <source>“%1” is brought up to date from this file too.</source>
        <translation>“%1” จะปรับให้เป็นปัจจุบันจากไฟล์นี้ด้วย</translation>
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
    <name>smoothing-needs-days</name>
    <message>
        <source>The values of “%1” cover %2 days each, and cannot be split to make weekly totals or 7-day means. Use them with no smoothing.</source>
        <translation>ค่าของ “%1” ครอบคลุมค่าละ %2 วัน จึงแบ่งเป็นยอดรายสัปดาห์หรือค่าเฉลี่ย 7 วันไม่ได้ โปรดใช้โดยไม่ปรับเรียบ</translation>
    </message>
</context>
<context>
    <name>smoothing-not-kept</name>
    <message>
        <source>The project&apos;s smoothing of “%1” does not apply to --match.</source>
        <translation>การปรับเรียบของ “%1” ในโครงการไม่ใช้กับ --match</translation>
    </message>
</context>
<context>
    <name>snapshots-added</name>
    <message>
        <source>The dates under “%1” may mark versions of the same counts, which were added up. If so, choose the rows of one date.</source>
        <translation>วันที่ในคอลัมน์ “%1” อาจบอกรุ่นของข้อมูลชุดเดียวกัน ซึ่งถูกนำมารวมกัน หากเป็นเช่นนั้น ให้เลือกเฉพาะแถวของวันที่เดียว</translation>
    </message>
</context>
<context>
    <name>sparse-values</name>
    <message>
        <source>From %2, “%1” has values in only some rows. Days that each of those counts is taken to cover: %3.</source>
        <translation>ตั้งแต่ %2 “%1” มีค่าเพียงบางแถว ถือว่าแต่ละยอดครอบคลุม %3 วัน</translation>
    </message>
    <message>
        <source>From %2, “%1” has values in only some rows. Each of those counts is taken to cover an interval of %3 in the table&apos;s time.</source>
        <translation>ตั้งแต่ %2 “%1” มีค่าเพียงบางแถว ถือว่าแต่ละยอดครอบคลุมช่วง %3 หน่วยเวลาของตาราง</translation>
    </message>
</context>
<context>
    <name>spread-range</name>
    <message>
        <source>The spread must be above 0 and at most 1.</source>
        <translation>ช่วงสุ่มต้องมากกว่า 0 และไม่เกิน 1</translation>
    </message>
</context>
<context>
    <name>spreading-unmarked</name>
    <message>
        <source>These spread by contact but are not marked as infected, so R₀ leaves them out: %1.</source>
        <translation>กลุ่มเหล่านี้แพร่ผ่านการสัมผัสแต่ไม่ได้ระบุว่าติดเชื้อ R₀ จึงไม่นับรวม: %1</translation>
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
    <name>start-kept</name>
    <message>
        <source>t = 0 stays at %1, which is now written in the model as its start.</source>
        <translation>t = 0 ยังคงอยู่ที่ %1 ซึ่งได้เขียนไว้ในแบบจำลองเป็นวันเริ่มต้นแล้ว</translation>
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
    <name>starting-values</name>
    <message>
        <source>The starting values and ranges of %1 are taken from the data.</source>
        <translation>ค่าเริ่มต้นและช่วงของ %1 ได้มาจากข้อมูล</translation>
    </message>
</context>
<context>
    <name>starts-and-ends</name>
    <message>
        <source>Give only one of --dates-start and --dates-end.</source>
        <translation>โปรดระบุ --dates-start หรือ --dates-end เพียงอย่างเดียว</translation>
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
    <name>stated-total-differs</name>
    <message>
        <source>The total on line %1 is %2, but the values that were read add up to %3.</source>
        <translation>ยอดรวมในบรรทัด %1 คือ %2 แต่ค่าที่อ่านได้รวมเป็น %3</translation>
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
    <name>stochastic-peaks</name>
    <message>
        <source>An ensemble of stochastic simulations gives curves, and not peaks.</source>
        <translation>ชุดการจำลองเชิงสุ่มให้ผลเป็นเส้นโค้ง ไม่ให้ค่าสูงสุด</translation>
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
    <name>stored-only</name>
    <message>
        <source>The series is stored, but not compared. To fit it, choose a new model.</source>
        <translation>เก็บอนุกรมนี้ไว้ แต่ไม่นำมาเปรียบเทียบ หากจะประมาณค่า โปรดเลือกแบบจำลองใหม่</translation>
    </message>
</context>
<context>
    <name>stored-series-replaced</name>
    <message>
        <source>The project&apos;s own “%1” from “%2” has other values, and this file takes its place.</source>
        <translation>“%1” จาก “%2” ที่มีอยู่ในโครงการมีค่าต่างออกไป และจะถูกแทนที่ด้วยไฟล์นี้</translation>
    </message>
</context>
<context>
    <name>stored-short-years</name>
    <message>
        <source>The spreadsheet holds dates in %1. They may have been typed with two-digit Buddhist years.</source>
        <translation>สเปรดชีตเก็บวันที่ในปี ค.ศ. %1 อาจเกิดจากการพิมพ์ปี พ.ศ. เพียงสองหลัก</translation>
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
    <name>stray-date</name>
    <message>
        <source>%1 on line %2 is far from every other date, and may be a slip.</source>
        <translation>%1 ในบรรทัดที่ %2 ห่างจากวันที่อื่นทั้งหมดมาก และอาจพิมพ์ผิด</translation>
    </message>
</context>
<context>
    <name>strongest-measures-fail</name>
    <message>
        <source>Even the strongest measures, held throughout, do not keep within the limits.</source>
        <translation>แม้ใช้มาตรการเข้มที่สุดตลอดทั้งแผน ก็ยังเกินขีดจำกัด</translation>
    </message>
</context>
<context>
    <name>subset-left-out</name>
    <message>
        <source>“%1” is part of another row. It was left out, so that nothing counts twice.</source>
        <translation>“%1” เป็นส่วนหนึ่งของแถวอื่น จึงไม่ได้ใช้ เพื่อไม่ให้นับซ้ำ</translation>
    </message>
</context>
<context>
    <name>suggest-counts</name>
    <message>
        <source>These are counts, so the negative binomial suits them better than least squares. The Fit page has it.</source>
        <translation>ข้อมูลนี้เป็นจำนวนนับ ทวินามเชิงลบจึงเหมาะกว่ากำลังสองน้อยที่สุด เลือกได้ในหน้าประมาณค่า</translation>
    </message>
</context>
<context>
    <name>susceptible-marked</name>
    <message>
        <source>“%1” is marked as infected, but by the flows it holds those who catch the infection.</source>
        <translation>“%1” ถูกระบุว่าติดเชื้อ แต่เมื่อพิจารณาจากการไหล กลุ่มนี้คือผู้ที่ไวต่อการติดเชื้อ</translation>
    </message>
</context>
<context>
    <name>swapped-dates</name>
    <message>
        <source>Day and month seem to be swapped in part of the column, as a spreadsheet does to the dates that it can: “%1” on line %2 is probably %3.</source>
        <translation>วันและเดือนน่าจะสลับกันในบางส่วนของคอลัมน์ อย่างที่สเปรดชีตมักทำ: “%1” ที่บรรทัด %2 น่าจะเป็น %3</translation>
    </message>
</context>
<context>
    <name>table-kept</name>
    <message>
        <source>The project holds the whole of “%1”. If that has personal details, use --no-tables.</source>
        <translation>โครงการเก็บ “%1” ไว้ทั้งตาราง หากมีข้อมูลส่วนบุคคล โปรดใช้ --no-tables</translation>
    </message>
</context>
<context>
    <name>table-not-kept</name>
    <message>
        <source>A project keeps at most %1 MB of tables, so only the series is saved, and not the whole table.</source>
        <translation>โครงการเก็บตารางได้รวมไม่เกิน %1 MB จึงบันทึกเฉพาะอนุกรม ไม่บันทึกทั้งตาราง</translation>
    </message>
</context>
<context>
    <name>target-missed</name>
    <message>
        <source>The plan misses the target %1 = %2: on %3 it is %4. The inputs may be too weak, or their costs too high.</source>
        <translation>แผนไม่บรรลุเป้าหมาย %1 = %2 โดยเมื่อ %3 มีค่า %4 มาตรการอาจอ่อนเกินไป หรือมีต้นทุนสูงเกินไป</translation>
    </message>
    <message>
        <source>The plan misses the target %1 = %2: on %3 it is %4. The linear model may mislead the controller, or the inputs&apos; ranges and costs may not allow it.</source>
        <translation>แผนไม่บรรลุเป้าหมาย %1 = %2 โดยเมื่อ %3 มีค่า %4 แบบจำลองเชิงเส้นอาจทำให้ตัวควบคุมตัดสินใจผิด หรือช่วงค่าและต้นทุนของมาตรการอาจไม่เอื้อ</translation>
    </message>
</context>
<context>
    <name>time-comes-round</name>
    <message>
        <source>“%1” on line %2 comes a second time, and may be of another year. Give each row its year in a column.</source>
        <translation>“%1” ในบรรทัด %2 ปรากฏเป็นครั้งที่สอง และอาจเป็นของปีอื่น โปรดเพิ่มคอลัมน์ระบุปีของแต่ละแถว</translation>
    </message>
</context>
<context>
    <name>time-like-year</name>
    <message>
        <source>%1 is read as so many years after the model&apos;s start. For the calendar year, write %2.</source>
        <translation>อ่าน %1 เป็นจำนวนปีนับจากจุดเริ่มของแบบจำลอง หากหมายถึงปีปฏิทิน ให้เขียน %2</translation>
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
    <name>times-in-all</name>
    <message>
        <source>Times in all: %1.</source>
        <translation>พบทั้งหมด %1 ครั้ง</translation>
    </message>
</context>
<context>
    <name>times-unread</name>
    <message>
        <source>Rows whose time under “%1” could not be read were left out: %2 of %3.</source>
        <translation>ไม่ใช้แถวที่อ่านเวลาในคอลัมน์ “%1” ไม่ได้: %2 จาก %3 แถว</translation>
    </message>
</context>
<context>
    <name>too-early</name>
    <message>
        <source>A forecast needs at least three points before its cut-off.</source>
        <translation>การพยากรณ์ต้องมีข้อมูลอย่างน้อยสามจุดก่อนจุดตัด</translation>
    </message>
</context>
<context>
    <name>too-few-cases</name>
    <message>
        <source>Rₜ from cases needs a week with at least %2 cases after %3 days in a row, and “%1” has none.</source>
        <translation>การหา Rₜ จากจำนวนผู้ป่วยต้องมีสัปดาห์ที่มีผู้ป่วยอย่างน้อย %2 ราย หลังจากมีข้อมูลติดต่อกัน %3 วัน แต่ “%1” ไม่มีสัปดาห์เช่นนั้น</translation>
    </message>
</context>
<context>
    <name>too-few-days-in-a-row</name>
    <message>
        <source>Rₜ from cases needs counts for %2 days in a row, but the longest stretch of “%1” with no missing day has %3.</source>
        <translation>การหา Rₜ จากจำนวนผู้ป่วยต้องมียอดติดต่อกัน %2 วัน แต่ช่วงที่ยาวที่สุดของ “%1” ที่ข้อมูลไม่ขาดมี %3 วัน</translation>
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
    <name>too-few-samples</name>
    <message>
        <source>This needs at least %1 runs that succeed.</source>
        <translation>ต้องมีรอบที่คำนวณสำเร็จอย่างน้อย %1 รอบ</translation>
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
    <name>too-many-columns</name>
    <message>
        <source>A table may have at most %1 columns.</source>
        <translation>ตารางมีได้ไม่เกิน %1 คอลัมน์</translation>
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
    <name>too-many-equilibria</name>
    <message>
        <source>The search stopped after %1 equilibria.</source>
        <translation>การค้นหาหยุดหลังพบจุดสมดุล %1 จุด</translation>
    </message>
</context>
<context>
    <name>too-many-points</name>
    <message>
        <source>A series may have at most %1 points.</source>
        <translation>อนุกรมมีได้ไม่เกิน %1 จุด</translation>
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
    <name>too-many-samples</name>
    <message>
        <source>That would keep more than %1 numbers. Use fewer samples.</source>
        <translation>ต้องเก็บตัวเลขเกิน %1 ค่า โปรดลดจำนวนตัวอย่าง</translation>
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
    <name>too-many-steps-kept</name>
    <message>
        <source>The run has too many steps to search for its peaks. Make it shorter.</source>
        <translation>การรันมีจำนวนขั้นมากเกินกว่าจะหาจุดสูงสุดได้ ให้ลดระยะเวลาลง</translation>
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
    <name>total-by-sum</name>
    <message>
        <source>“%1” under “%2” is the sum of other rows, so it was taken as their total.</source>
        <translation>“%1” ในคอลัมน์ “%2” เท่ากับผลรวมของแถวอื่น จึงถือว่าเป็นยอดรวม</translation>
    </message>
</context>
<context>
    <name>total-differs</name>
    <message>
        <source>At %1, “%2” is %3 and the other rows add up to %4. Where they differ, the total was used.</source>
        <translation>ที่ %1 “%2” มีค่า %3 แต่แถวอื่นรวมได้ %4 เมื่อไม่ตรงกันจะใช้ยอดรวม</translation>
    </message>
</context>
<context>
    <name>total-fades</name>
    <message>
        <source>The total through “%1” falls by t = %2, so its counts are negative. At a fractional order a total fades with the model&apos;s memory, and is not a number of events.</source>
        <translation>ยอดสะสมของ “%1” ลดลงเมื่อถึง t = %2 จำนวนนับจึงติดลบ ที่อันดับเศษส่วน ยอดสะสมจะจางลงตามความจำของแบบจำลอง และไม่ใช่จำนวนเหตุการณ์</translation>
    </message>
</context>
<context>
    <name>total-of-period</name>
    <message>
        <source>A running total for a week, month or year is compared with the model on its first day. If it includes the whole period, turn the totals into counts.</source>
        <translation>ยอดสะสมของสัปดาห์ เดือน หรือปี จะเทียบกับแบบจำลอง ณ วันแรกของช่วงนั้น หากยอดนั้นรวมทั้งช่วงแล้ว ให้แปลงยอดสะสมเป็นยอดใหม่</translation>
    </message>
</context>
<context>
    <name>totals-have-memory</name>
    <message>
        <source>At a fractional order, totals of cases and deaths fade with the model&apos;s memory, so they and the numbers averted are not counts of events.</source>
        <translation>ที่อันดับเศษส่วน ยอดรวมผู้ติดเชื้อและผู้เสียชีวิตจะจางลงตามความจำของแบบจำลอง ยอดเหล่านี้และจำนวนที่ป้องกันได้จึงไม่ใช่จำนวนเหตุการณ์</translation>
    </message>
</context>
<context>
    <name>totals-restart</name>
    <message>
        <source>The running total starts again with the year at %1, so that value is a count by itself. Such years in all: %2.</source>
        <translation>ยอดสะสมเริ่มนับใหม่เมื่อขึ้นปีใหม่ ณ %1 ค่านั้นจึงเป็นจำนวนของช่วงนั้นเอง ปีเช่นนี้มีทั้งหมด %2 ปี</translation>
    </message>
</context>
<context>
    <name>transmission-in-sum</name>
    <message>
        <source>This flow sums new infections with other terms, so transmission cannot be varied alone. Give the infections a flow of their own.</source>
        <translation>การไหลนี้รวมการติดเชื้อใหม่ไว้กับพจน์อื่น จึงปรับเฉพาะการแพร่เชื้อไม่ได้ โปรดแยกการติดเชื้อเป็นการไหลของตนเอง</translation>
    </message>
</context>
<context>
    <name>trend-of-negatives</name>
    <message>
        <source>The trend takes the negative values of “%1” as 0.</source>
        <translation>แนวโน้มถือว่าค่าลบของ “%1” เป็น 0</translation>
    </message>
</context>
<context>
    <name>trend-without-bands</name>
    <message>
        <source>There is too little data to learn the trend&apos;s errors so far ahead. Bands with no width do not mean that it is certain.</source>
        <translation>ข้อมูลน้อยเกินกว่าจะประเมินความคลาดเคลื่อนของแนวโน้มล่วงหน้าไกลเพียงนี้ แถบที่ไม่มีความกว้างไม่ได้แปลว่าค่าพยากรณ์แน่นอน</translation>
    </message>
</context>
<context>
    <name>trough-too-deep</name>
    <message>
        <source>“%1” falls below %2, past what the solver can follow, and then rises. What comes after is not to be trusted.</source>
        <translation>“%1” ลดลงต่ำกว่า %2 ซึ่งเกินกว่าที่ตัวแก้สมการจะติดตามได้ แล้วกลับเพิ่มขึ้น ผลหลังจากนั้นจึงเชื่อถือไม่ได้</translation>
    </message>
</context>
<context>
    <name>trough-unresolved</name>
    <message>
        <source>Very small values could not be followed accurately, so a wave that grows from them may be mistimed.</source>
        <translation>ไม่สามารถติดตามค่าที่เล็กมากได้อย่างแม่นยำ ระลอกที่เติบโตจากค่าเหล่านั้นจึงอาจมีเวลาคลาดเคลื่อน</translation>
    </message>
</context>
<context>
    <name>two-names</name>
    <message>
        <source>Give two names, as A,B.</source>
        <translation>โปรดระบุสองชื่อ ในรูป A,B</translation>
    </message>
</context>
<context>
    <name>uncertainty-shape</name>
    <message>
        <source>The uncertainty of %1 values needs bounds for each, and a covariance for each pair.</source>
        <translation>ความไม่แน่นอนของ %1 ค่า ต้องมีขอบเขตของทุกค่า และความแปรปรวนร่วมของทุกคู่</translation>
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
    <name>unit-assumed</name>
    <message>
        <source>The times under “%1” name no unit, so they are taken to be in the model&apos;s.</source>
        <translation>เวลาใต้ “%1” ไม่ระบุหน่วย จึงถือว่าใช้หน่วยเดียวกับแบบจำลอง</translation>
    </message>
</context>
<context>
    <name>unit-converted</name>
    <message>
        <source>The time unit of “%1” is “%2” and the model&apos;s is “%3”, so the data&apos;s time 1 is t = %4.</source>
        <translation>หน่วยเวลาของ “%1” คือ “%2” ส่วนของแบบจำลองคือ “%3” เวลา 1 ของข้อมูลจึงตรงกับ t = %4</translation>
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
    <name>unknown-column</name>
    <message>
        <source>The table has no column “%1”.</source>
        <translation>ตารางไม่มีคอลัมน์ “%1”</translation>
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
    <name>unknown-response</name>
    <message>
        <source>Give r0, or one of peak:, final:, equilibrium: and time: with a name.</source>
        <translation>โปรดระบุ r0 หรือ peak:, final:, equilibrium:, time: ตามด้วยชื่อ</translation>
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
    <name>unknown-sheet</name>
    <message>
        <source>There is no sheet “%1”.</source>
        <translation>ไม่มีแผ่นงาน “%1”</translation>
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
    <name>unknown-study</name>
    <message>
        <source>There is no study named “%1”.</source>
        <translation>ไม่มีงานวิจัยชื่อ “%1”</translation>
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
    <name>unlike-counts</name>
    <message>
        <source>“%1” is %2 in “%3”, but %4 in “%5”. The number averted includes that difference in counting.</source>
        <translation>“%1” คือ %2 ใน “%3” แต่เป็น %4 ใน “%5” จำนวนที่ป้องกันได้จึงรวมผลของวิธีนับที่ต่างกันนี้ด้วย</translation>
    </message>
</context>
<context>
    <name>unlike-populations</name>
    <message>
        <source>The population starts at %1 in “%2”, but at %3 in “%4”. The peaks, totals and numbers averted include that difference in size.</source>
        <translation>ประชากรเริ่มต้นเป็น %1 ใน “%2” แต่เป็น %3 ใน “%4” ค่าสูงสุด ยอดรวม และจำนวนที่ป้องกันได้จึงรวมผลของขนาดที่ต่างกันนี้ไว้ด้วย</translation>
    </message>
</context>
<context>
    <name>unlike-rows</name>
    <message>
        <source>“%1” and “%2” under “%3” measure different things, so they were not added up.</source>
        <translation>“%1” และ “%2” ในคอลัมน์ “%3” วัดคนละสิ่ง จึงไม่ได้นำมารวมกัน</translation>
    </message>
</context>
<context>
    <name>unlike-scales</name>
    <message>
        <source>The population starts at %1 in “%2”, but at %3 in “%4”, as if one were in shares, per 100,000 or the like. Their peaks and totals are not alike, so no number averted is given.</source>
        <translation>ประชากรเริ่มต้นเป็น %1 ใน “%2” แต่เป็น %3 ใน “%4” เหมือนว่าแบบจำลองหนึ่งใช้สัดส่วน อัตราต่อแสน หรือหน่วยทำนองนั้น ค่าสูงสุดและยอดรวมจึงเทียบกันไม่ได้ และไม่แสดงจำนวนที่ป้องกันได้</translation>
    </message>
</context>
<context>
    <name>unlike-totals</name>
    <message>
        <source>“%1” and “%2” do not both have a count named “%3”, nor anything else that is alike, so no number averted is given for it.</source>
        <translation>“%1” และ “%2” ไม่ได้มีจำนวนนับชื่อ “%3” ทั้งคู่ และไม่มีค่าอื่นที่เทียบกันได้ จึงไม่แสดงจำนวนที่ป้องกันได้ของค่านี้</translation>
    </message>
</context>
<context>
    <name>unstable-step</name>
    <message>
        <source>The fractional step %1 is unstable by t = %2. Use a shorter one, unless the model itself blows up.</source>
        <translation>ขั้นเวลา %1 ไม่เสถียรภายใน t = %2 โปรดใช้ขั้นที่สั้นลง เว้นแต่แบบจำลองลู่ออกเอง</translation>
    </message>
</context>
<context>
    <name>unused-option</name>
    <message>
        <source>The option %1 has no effect here.</source>
        <translation>ตัวเลือก %1 ไม่มีผลในกรณีนี้</translation>
    </message>
</context>
<context>
    <name>utc-days</name>
    <message>
        <source>The times are in UTC, and were dated by the day in UTC.</source>
        <translation>เวลาเป็น UTC จึงลงวันที่ตามวันของ UTC</translation>
    </message>
</context>
<context>
    <name>utc-offset-range</name>
    <message>
        <source>Local time cannot be more than 24 hours from UTC.</source>
        <translation>เวลาท้องถิ่นต่างจาก UTC ได้ไม่เกิน 24 ชั่วโมง</translation>
    </message>
</context>
<context>
    <name>value-gives-way</name>
    <message>
        <source>“%1” has the scenario&apos;s value only until the model itself changes it. To hold it, set it for a period.</source>
        <translation>“%1” มีค่าตามฉากทัศน์เพียงจนกว่าแบบจำลองจะเปลี่ยนค่านั้นเอง หากต้องการให้คงค่าไว้ ให้กำหนดเป็นช่วงเวลา</translation>
    </message>
</context>
<context>
    <name>values-unread</name>
    <message>
        <source>“%1” on line %2 is no plain number, and was left out. Such values in all: %3.</source>
        <translation>“%1” ในบรรทัด %2 ไม่ใช่ตัวเลขล้วน จึงไม่ได้ใช้ ค่าเช่นนี้มีทั้งหมด %3 ค่า</translation>
    </message>
</context>
<context>
    <name>vertical-axis</name>
    <message>
        <source>Vertical axis:</source>
        <translation>แกนตั้ง:</translation>
    </message>
</context>
<context>
    <name>week-numbers</name>
    <message>
        <source>The table does not say how its weeks are numbered. “%1” was taken to start on %2.</source>
        <translation>ตารางไม่ได้บอกวิธีนับสัปดาห์ จึงถือว่า “%1” เริ่มวันที่ %2</translation>
    </message>
</context>
<context>
    <name>week-of-last-year</name>
    <message>
        <source>“%1” on line %2 comes before week 1, so it was taken as the last week of the year before.</source>
        <translation>“%1” ในบรรทัด %2 อยู่ก่อนสัปดาห์ที่ 1 จึงถือว่าเป็นสัปดาห์สุดท้ายของปีก่อน</translation>
    </message>
</context>
<context>
    <name>weight-not-kept</name>
    <message>
        <source>The project&apos;s weight of “%1” does not apply to --match.</source>
        <translation>น้ำหนักของ “%1” ในโครงการไม่ใช้กับ --match</translation>
    </message>
</context>
<context>
    <name>weight-range</name>
    <message>
        <source>The weight of “%1” must be above 0.</source>
        <translation>น้ำหนักของ “%1” ต้องมากกว่า 0</translation>
    </message>
</context>
<context>
    <name>which-series</name>
    <message>
        <source>“%1” does not name one of the project&apos;s series. Leave the option out to list them.</source>
        <translation>“%1” ไม่ได้ระบุอนุกรมใดอนุกรมหนึ่งของโครงการ หากไม่ใส่ตัวเลือกนี้จะแสดงรายชื่อทั้งหมด</translation>
    </message>
</context>
<context>
    <name>whole-among-parts</name>
    <message>
        <source>A whole-country or total row stands among its parts. It was left out, so that nothing counts twice.</source>
        <translation>มีแถวยอดทั้งประเทศหรือยอดรวมปนกับแถวย่อย จึงไม่ใช้แถวนั้นเพื่อไม่ให้นับซ้ำ</translation>
    </message>
</context>
<context>
    <name>whole-number</name>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>โปรดระบุจำนวนเต็มตั้งแต่ %1 ถึง %2</translation>
    </message>
    <message>
        <source>The intervals need from 1 to %1 draws.</source>
        <translation>ช่วงความเชื่อมั่นต้องใช้การสุ่มตั้งแต่ 1 ถึง %1 ครั้ง</translation>
    </message>
    <message>
        <source>A fit needs from 1 to %1 starts.</source>
        <translation>การประมาณค่าต้องมีจุดเริ่มต้นตั้งแต่ 1 ถึง %1 จุด</translation>
    </message>
    <message>
        <source>A forecast looks from 1 to %1 intervals ahead.</source>
        <translation>การพยากรณ์มองไปข้างหน้าได้ตั้งแต่ 1 ถึง %1 ช่วง</translation>
    </message>
</context>
<context>
    <name>workbook-too-large</name>
    <message>
        <source>The workbook holds more than %1 MB of cells.</source>
        <translation>สมุดงานมีข้อมูลในเซลล์เกิน %1 MB</translation>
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
    <name>xml-broken</name>
    <message>
        <source>The XML is broken here.</source>
        <translation>XML ผิดรูปแบบตรงนี้</translation>
    </message>
</context>
<context>
    <name>xml-too-deep</name>
    <message>
        <source>The XML declares entities, or is nested more than %1 levels deep.</source>
        <translation>XML ประกาศเอนทิตี หรือซ้อนกันเกิน %1 ชั้น</translation>
    </message>
</context>
<context>
    <name>year-begins-needed</name>
    <message>
        <source>The year of “%1” on line %2 runs across New Year, and the week or month with which it begins cannot be told.</source>
        <translation>ปีของ “%1” ในบรรทัด %2 คร่อมวันขึ้นปีใหม่ และบอกไม่ได้ว่าเริ่มที่สัปดาห์หรือเดือนใด</translation>
    </message>
</context>
<context>
    <name>year-needed</name>
    <message>
        <source>“%1” on line %2 has no year, and the table names none for it.</source>
        <translation>“%1” ในบรรทัด %2 ไม่มีปี และตารางไม่ได้ระบุปีไว้</translation>
    </message>
</context>
<context>
    <name>year-not-used</name>
    <message>
        <source>The times under “%1” were counted from the start, and not dated in %2.</source>
        <translation>นับเวลาในคอลัมน์ “%1” จากจุดเริ่มต้น โดยไม่ได้ลงวันที่ในปี %2</translation>
    </message>
</context>
<context>
    <name>years-as-times</name>
    <message>
        <source>“%1” begins %2 years after the model&apos;s start. If its times are calendar years, give their unit as years.</source>
        <translation>“%1” เริ่มหลังจุดเริ่มของแบบจำลอง %2 ปี หากเวลาเหล่านี้เป็นปีปฏิทิน ให้ระบุหน่วยเป็นปี</translation>
    </message>
</context>
<context>
    <name>years-run-on</name>
    <message>
        <source>“%1” on line %2 comes a second time. If it is of the next year, state the first year.</source>
        <translation>“%1” ในบรรทัดที่ %2 ปรากฏเป็นครั้งที่สอง หากเป็นของปีถัดไป โปรดระบุปีแรก</translation>
    </message>
</context>
<context>
    <name>zeros-not-reached</name>
    <message>
        <source>The title says that the table runs to %1, so the zeros after that were left out: %2.</source>
        <translation>ชื่อตารางระบุว่ามีข้อมูลถึง %1 จึงไม่นำค่าศูนย์หลังจากนั้นมาใช้: %2 ค่า</translation>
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
