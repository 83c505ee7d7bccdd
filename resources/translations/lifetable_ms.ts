<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ms" sourcelanguage="en">
  <context>
    <name>Lifetable</name>
    <message>
      <source>Give exactly one of deaths, mx, qx, lx and dx; population goes with deaths.</source>
      <translation>Berikan tepat satu daripada deaths, mx, qx, lx dan dx; population digunakan bersama deaths.</translation>
    </message>
    <message>
      <source>The table must be one of those that it is to borrow from.</source>
      <translation>Jadual ini mesti termasuk dalam jadual-jadual yang saling meminjam.</translation>
    </message>
    <message>
      <source>“{path}” is already in use by this command. Choose another name for the output.</source>
      <translation>“{path}” sudah digunakan oleh perintah ini. Pilih nama lain untuk output.</translation>
    </message>
    <message>
      <source>Life expectancy by estimator: {figures}.</source>
      <translation>Jangkaan hayat mengikut penganggar: {figures}.</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Ringkasan</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Perbandingan</translation>
    </message>
    <message>
      <source>The reading</source>
      <translation>Bacaan</translation>
    </message>
    <message>
      <source>Estimates</source>
      <translation>Anggaran</translation>
    </message>
    <message>
      <source>No children ever born and surviving were found. If they are there, say what the columns hold (--column B=women --column C=born --column D=surviving).</source>
      <translation>Anak lahir hidup dan anak masih hidup tidak ditemui. Jika ada, nyatakan isi lajurnya (--column B=women --column C=born --column D=surviving).</translation>
    </message>
    <message>
      <source>No answers on whether mothers or fathers are alive were found. If they are there, say what the columns hold (--column B=mother_alive).</source>
      <translation>Jawapan tentang sama ada ibu atau bapa masih hidup tidak ditemui. Jika ada, nyatakan isi lajurnya (--column B=mother_alive).</translation>
    </message>
    <message>
      <source>The Coale-Demeny families use the {edition}.</source>
      <translation>Keluarga Coale-Demeny menggunakan {edition}.</translation>
    </message>
    <message>
      <source>There is no population “{name}”. The first are: {names}.</source>
      <translation>Tiada populasi “{name}”. Yang pertama ialah: {names}.</translation>
    </message>
    <message>
      <source>The file holds several populations. Choose one with {flag}: {names}.</source>
      <translation>Fail mengandungi beberapa populasi. Pilih satu dengan {flag}: {names}.</translation>
    </message>
    <message>
      <source>A project cannot be given together with other files.</source>
      <translation>Projek tidak boleh diberikan bersama fail lain.</translation>
    </message>
    <message>
      <source>No column of the file names a country.</source>
      <translation>Tiada lajur dalam fail yang menamakan negara.</translation>
    </message>
    <message>
      <source>Give either a figure to match or a file of them, but not both (--match 1q0=0.026).</source>
      <translation>Berikan satu angka untuk dipadankan atau fail yang mengandunginya, bukan kedua-duanya (--match 1q0=0.026).</translation>
    </message>
    <message>
      <source>The options of a join were not used, since no second method was named (--join).</source>
      <translation>Pilihan sambungan tidak digunakan, kerana kaedah kedua tidak dinamakan (--join).</translation>
    </message>
    <message>
      <source>This method takes no reference table, so it was not used.</source>
      <translation>Kaedah ini tidak menggunakan jadual rujukan, jadi jadual itu diabaikan.</translation>
    </message>
    <message>
      <source>{name} cannot be “{value}”. Choose from: {choices}.</source>
      <translation>{name} tidak boleh “{value}”. Pilih daripada: {choices}.</translation>
    </message>
    <message>
      <source>{name} must lie between {low} and {high}, not {value}.</source>
      <translation>{name} mesti antara {low} dengan {high}, bukan {value}.</translation>
    </message>
    <message>
      <source>With deaths alone the table assumes a stationary population: as many births each year as deaths, and no migration. In a growing population it understates life expectancy. Add the population if you have it.</source>
      <translation>Dengan data kematian sahaja, jadual mengandaikan penduduk pegun: kelahiran setiap tahun sama dengan kematian, tanpa migrasi. Bagi penduduk yang bertambah, jangkaan hayat menjadi terlalu rendah. Tambah bilangan penduduk jika ada.</translation>
    </message>
    <message>
      <source>The data give no death rate for {group}, so it is estimated from the younger groups.</source>
      <translation>Data tidak memberikan kadar kematian bagi {group}, jadi kadar itu dianggarkan daripada kumpulan yang lebih muda.</translation>
    </message>
    <message>
      <source>Nobody died at {group}, so that rate is estimated from the younger groups.</source>
      <translation>Tiada kematian pada umur {group}, jadi kadarnya dianggarkan daripada kumpulan yang lebih muda.</translation>
    </message>
    <message>
      <source>Nobody died before the last age group. That says only that mortality is not very high: quote the interval, not the figure. If the deaths were left out by mistake, type them in.</source>
      <translation>Tiada yang mati sebelum kumpulan umur terakhir. Itu hanya menunjukkan bahawa kematian tidak terlalu tinggi: petik selangnya, bukan angkanya. Jika kematian tertinggal, taipkannya.</translation>
    </message>
    <message>
      <source>The data stop before age {age}, with no open group. Older ages are estimated from the younger groups.</source>
      <translation>Data berhenti sebelum umur {age}, tanpa kumpulan terbuka. Umur yang lebih tua dianggarkan daripada kumpulan yang lebih muda.</translation>
    </message>
    <message>
      <source>There is nobody at ages {groups}, so the table is built from the other groups.</source>
      <translation>Tiada penduduk pada umur {groups}, jadi jadual dibina daripada kumpulan lain.</translation>
    </message>
    <message>
      <source>Too few people to give a rate: the groups within {group} were taken as one.</source>
      <translation>Penduduk terlalu sedikit untuk dikira kadarnya: kumpulan dalam {group} dijadikan satu.</translation>
    </message>
    <message>
      <source>Nobody outlives the group that starts at {age}, so it is taken as the open group.</source>
      <translation>Tiada yang hidup melepasi kumpulan yang bermula pada umur {age}, jadi kumpulan itu dianggap terbuka.</translation>
    </message>
    <message>
      <source>The ax column holds shares of each interval; they were turned into years.</source>
      <translation>Lajur ax mengandungi pecahan setiap selang; nilainya ditukar kepada tahun.</translation>
    </message>
    <message>
      <source>Births were not used: they need deaths, population and a separate age 0.</source>
      <translation>Kelahiran tidak digunakan: kematian, penduduk dan umur 0 yang berasingan diperlukan.</translation>
    </message>
    <message>
      <source>Completeness was not used: it applies to counts and rates only.</source>
      <translation>Kelengkapan tidak digunakan: hanya terpakai bagi bilangan dan kadar kematian.</translation>
    </message>
    <message>
      <source>Open group</source>
      <translation>Kumpulan terbuka</translation>
    </message>
    <message>
      <source>Radix</source>
      <translation>Radiks</translation>
    </message>
    <message>
      <source>Life expectancy in the open group</source>
      <translation>Jangkaan hayat dalam kumpulan terbuka</translation>
    </message>
    <message>
      <source>This table borrows from the others, of {places:,.0f} places in all. About {own:.0f}% of what is known of its life expectancy comes from its own deaths, and the rest from the other tables.</source>
      <translation>Jadual ini meminjam maklumat daripada jadual lain, daripada {places:,.0f} tempat kesemuanya. Kira-kira {own:.0f}% maklumat tentang jangkaan hayatnya datang daripada kematiannya sendiri, dan selebihnya daripada jadual lain.</translation>
    </message>
    <message>
      <source>The pattern of deaths by age is unlike that of the other places, so this table borrows less from them. Check its data for errors.</source>
      <translation>Corak kematian mengikut umur berbeza daripada tempat lain, maka jadual ini kurang meminjam daripadanya. Semak sama ada datanya tersilap.</translation>
    </message>
    <message>
      <source>The table rests on only {deaths:,.0f} deaths, so chance has a large say in every figure. Pooling several years or neighbouring villages helps.</source>
      <translation>Jadual hanya berasaskan {deaths:,.0f} kematian, jadi faktor kebetulan sangat mempengaruhi setiap angka. Menggabungkan beberapa tahun atau kampung berdekatan akan membantu.</translation>
    </message>
    <message>
      <source>The place has only {deaths:,.0f} deaths of its own here, so the complete table leans on the other places. It may differ from them by more than it seems to: quote the interval.</source>
      <translation>Di sini tempat ini hanya mempunyai {deaths:,.0f} kematian sendiri, maka jadual lengkap bersandar pada tempat lain. Bezanya daripada tempat lain mungkin lebih besar daripada yang kelihatan: petik selangnya.</translation>
    </message>
    <message>
      <source>Infant mortality ({found:.1f} per 1,000) is far below what usually goes with this adult mortality (about {usual:.0f}). Infant deaths may be unregistered, which makes life expectancy too high.</source>
      <translation>Mortaliti bayi ({found:.1f} bagi setiap 1,000) jauh di bawah yang lazim bagi mortaliti dewasa setinggi ini (kira-kira {usual:.0f}). Kematian bayi mungkin tidak didaftarkan, lalu jangkaan hayat menjadi terlalu tinggi.</translation>
    </message>
    <message>
      <source>Mortality falls at {groups}, where it should rise with age. Misstated ages or missed deaths are the usual causes.</source>
      <translation>Mortaliti menurun pada umur {groups}, sedangkan sepatutnya meningkat. Punca lazimnya ialah umur yang salah dilaporkan atau kematian yang tercicir.</translation>
    </message>
    <message>
      <source>The death rate at {group} is far from those on both sides of it. Check for a typing error.</source>
      <translation>Kadar kematian pada umur {group} jauh berbeza daripada kumpulan di kedua-dua sisinya. Semak kesilapan menaip.</translation>
    </message>
    <message>
      <source>A life expectancy of {found:.1f} years at age {age} is very low. If the deaths are those of several years, give the years covered (--years).</source>
      <translation>Jangkaan hayat {found:.1f} tahun pada umur {age} sangat rendah. Jika kematian meliputi beberapa tahun, berikan bilangan tahun (--years).</translation>
    </message>
    <message>
      <source>A life expectancy of {found:.1f} years at age {age} is beyond that of any country. Deaths may be missing, or the unit or the years covered may be wrong.</source>
      <translation>Jangkaan hayat {found:.1f} tahun pada umur {age} melebihi mana-mana negara. Mungkin ada kematian yang tercicir, atau unit atau bilangan tahunnya salah.</translation>
    </message>
    <message>
      <source>The death rate at {group} is above 1.5 a year, which no population has shown.</source>
      <translation>Kadar kematian pada umur {group} melebihi 1.5 setahun, yang tidak pernah berlaku pada mana-mana penduduk.</translation>
    </message>
    <message>
      <source>The complete table has no values at ages {first} to {last}.</source>
      <translation>Jadual lengkap tiada nilai pada umur {first} hingga {last}.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”: it comes nearest to the complete table at ages {first} to {last}.</source>
      <translation>Kaedah yang paling sesuai bagi data ini ialah “{method}”: hasilnya paling hampir dengan jadual lengkap pada umur {first} hingga {last}.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”, judged by how well it predicts deaths that it was not shown, and by its record on other places with about {deaths:,.0f} deaths.</source>
      <translation>Kaedah yang paling sesuai bagi data ini ialah “{method}”, dinilai daripada ketepatannya meramal kematian yang tidak ditunjukkan kepadanya, dan daripada rekod prestasinya di tempat lain dengan kira-kira {deaths:,.0f} kematian.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”, judged by how well it divides age groups that it was shown as one, and by its record on national tables.</source>
      <translation>Kaedah yang paling sesuai bagi data ini ialah “{method}”, dinilai daripada ketepatannya memecahkan kumpulan umur yang sengaja digabungkan, dan daripada rekod prestasinya pada jadual kebangsaan.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”, judged by how well it predicts deaths that it was not shown. Their number is estimated from the roughness of the table.</source>
      <translation>Kaedah yang paling sesuai bagi data ini ialah “{method}”, dinilai daripada ketepatannya meramal kematian yang tidak ditunjukkan kepadanya. Bilangan kematian dianggarkan daripada kekasaran jadual.</translation>
    </message>
    <message>
      <source>The single ages hold chance as well as mortality, so they are not taken as the truth.</source>
      <translation>Angka umur tunggal turut mengandungi faktor kebetulan, maka tidak dianggap sebagai nilai sebenar.</translation>
    </message>
    <message>
      <source>“{method}” does about as well.</source>
      <translation>“{method}” hampir sama baik.</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {shown:.1f} die before age 1 in this table, but {counted:.1f} in the data. {why}</source>
      <translation>Daripada 1,000 bayi yang lahir, {shown:.1f} mati sebelum umur 1 dalam jadual ini, tetapi {counted:.1f} dalam data. {why}</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {shown:.1f} die before age 5 in this table, but {counted:.1f} in the data. {why}</source>
      <translation>Daripada 1,000 bayi yang lahir, {shown:.1f} mati sebelum umur 5 dalam jadual ini, tetapi {counted:.1f} dalam data. {why}</translation>
    </message>
    <message>
      <source>Of 1,000 people aged 15, {shown:.0f} die before 60 in this table, but {counted:.0f} in the data. {why}</source>
      <translation>Daripada 1,000 orang berumur 15, {shown:.0f} mati sebelum umur 60 dalam jadual ini, tetapi {counted:.0f} dalam data. {why}</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {shown:.1f} years in the complete table, but {counted:.1f} in the abridged one. {why}</source>
      <translation>Jangkaan hayat pada umur {age} ialah {shown:.1f} tahun dalam jadual lengkap, tetapi {counted:.1f} dalam jadual ringkas. {why}</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {shown:.1f} years in the complete table, but {counted:.1f} in the abridged one. That one closes {group} by the textbook rule, e = 1 / m, which ignores the ages within the group (--open-rule corrected).</source>
      <translation>Jangkaan hayat pada umur {age} ialah {shown:.1f} tahun dalam jadual lengkap, tetapi {counted:.1f} dalam jadual ringkas. Jadual ringkas menutup {group} dengan peraturan buku teks, e = 1 / m, yang mengabaikan susunan umur dalam kumpulan itu (--open-rule corrected).</translation>
    </message>
    <message>
      <source>The curve goes up and down because the figures are taken as exact. If they come from a small place, the steps are chance, and the table should be smoothed (--smooth).</source>
      <translation>Lengkung turun naik kerana angka-angkanya dianggap tepat. Jika datang dari kawasan kecil, turun naik itu kebetulan, dan jadual patut dilicinkan (--smooth).</translation>
    </message>
    <message>
      <source>Few deaths leave much to chance, so the method also leans on the other ages and the usual pattern.</source>
      <translation>Dengan sedikit kematian, faktor kebetulan adalah besar, maka kaedah ini turut bersandar pada umur lain dan pola yang lazim.</translation>
    </message>
    <message>
      <source>Few deaths leave much to chance, so the table also leans on the other places.</source>
      <translation>Kematian yang sedikit banyak dipengaruhi kebetulan, maka jadual turut bersandar pada tempat lain.</translation>
    </message>
    <message>
      <source>The method does not follow each age group exactly.</source>
      <translation>Kaedah ini tidak mengikut setiap kumpulan umur dengan tepat.</translation>
    </message>
    <message>
      <source>The two tables estimate the ages from the open group on in different ways.</source>
      <translation>Kedua-dua jadual menganggar umur mulai kumpulan terbuka dengan cara yang berbeza.</translation>
    </message>
    <message>
      <source>The methods are compared on this table's own data, without borrowing between places.</source>
      <translation>Kaedah dibandingkan pada data jadual ini sendiri, tanpa peminjaman maklumat antara tempat.</translation>
    </message>
    <message>
      <source>{method}, with borrowing between places</source>
      <translation>{method}, dengan peminjaman maklumat antara tempat</translation>
    </message>
    <message>
      <source>{first}, then {second}</source>
      <translation>{first}, kemudian {second}</translation>
    </message>
    <message>
      <source>{method}, adjusted</source>
      <translation>{method}, dilaraskan</translation>
    </message>
    <message>
      <source>Built from</source>
      <translation>Dibina daripada</translation>
    </message>
    <message>
      <source>Sex</source>
      <translation>Jantina</translation>
    </message>
    <message>
      <source>Country</source>
      <translation>Negara</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Saiz</translation>
    </message>
    <message>
      <source>{deaths:,.0f} deaths in {years:,.0f} person-years</source>
      <translation>{deaths:,.0f} kematian dalam {years:,.0f} tahun-orang</translation>
    </message>
    <message>
      <source>Years covered</source>
      <translation>Bilangan tahun</translation>
    </message>
    <message>
      <source>Births</source>
      <translation>Kelahiran</translation>
    </message>
    <message>
      <source>Deaths registered (%)</source>
      <translation>Kematian didaftarkan (%)</translation>
    </message>
    <message>
      <source>given</source>
      <translation>diberi</translation>
    </message>
    <message>
      <source>ax rule</source>
      <translation>Petua ax</translation>
    </message>
    <message>
      <source>Open group in the abridged table</source>
      <translation>Kumpulan terbuka dalam jadual ringkas</translation>
    </message>
    <message>
      <source>Interest rate (%)</source>
      <translation>Kadar faedah (%)</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Kaedah</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Rumus</translation>
    </message>
    <message>
      <source>Citation</source>
      <translation>Rujukan</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ya</translation>
    </message>
    <message>
      <source>no</source>
      <translation>tidak</translation>
    </message>
    <message>
      <source>From age 1 on, the hazard is constant within each year of age.</source>
      <translation>Mulai umur 1, daya mortaliti adalah malar dalam setiap tahun umur.</translation>
    </message>
    <message>
      <source>filled</source>
      <translation>diisi</translation>
    </message>
    <message>
      <source>closure</source>
      <translation>penutup</translation>
    </message>
    <message>
      <source>The table cannot end at age {last}: the data start at age {first}.</source>
      <translation>Jadual tidak boleh berakhir pada umur {last}: data bermula pada umur {first}.</translation>
    </message>
    <message>
      <source>The method broke down on these data. Check them for errors, or choose another method.</source>
      <translation>Kaedah gagal pada data ini. Semak ralat data, atau pilih kaedah lain.</translation>
    </message>
    <message>
      <source>The 95% intervals come from the method's own posterior distribution.</source>
      <translation>Selang 95% diperoleh daripada taburan posterior kaedah itu sendiri.</translation>
    </message>
    <message>
      <source>The 95% intervals come from {count} tables with Poisson deaths drawn from this one. They show chance, not a wrong choice of method.</source>
      <translation>Selang 95% diperoleh daripada {count} jadual dengan kematian Poisson yang dijana daripada jadual ini. Selang itu menunjukkan faktor kebetulan, bukan salah pilih kaedah.</translation>
    </message>
    <message>
      <source>There are no intervals: they need deaths and population.</source>
      <translation>Tiada selang: data kematian dan penduduk diperlukan.</translation>
    </message>
    <message>
      <source>A Bayesian fit cannot be bootstrapped. Used on its own, it gives intervals.</source>
      <translation>Kaedah Bayes tidak boleh dibutstrap. Jika digunakan bersendirian, kaedah itu memberikan selang.</translation>
    </message>
    <message>
      <source>The method failed on {failed} of {count} simulated tables, so intervals are not given.</source>
      <translation>Kaedah gagal pada {failed} daripada {count} jadual simulasi, jadi selang tidak diberikan.</translation>
    </message>
    <message>
      <source>The join at age {age} was not made: it must lie between ages {first} and {last}, where the data have closed groups. Only the {method} method was used. To set the oldest ages, choose a closing law (--closure).</source>
      <translation>Sambungan pada umur {age} tidak dibuat: umurnya mesti di antara {first} dan {last}, tempat data mempunyai kumpulan tertutup. Hanya kaedah {method} digunakan. Untuk menetapkan umur tertua, pilih hukum penutup (--closure).</translation>
    </message>
    <message>
      <source>The table was not smoothed: only the recommended method does that, and not when it is adjusted.</source>
      <translation>Jadual tidak dilicinkan: hanya kaedah yang disyorkan melakukannya, dan tidak jika dilaraskan.</translation>
    </message>
    <message>
      <source>The population size was not used: the table has its own deaths and population.</source>
      <translation>Saiz penduduk tidak digunakan: jadual sudah mempunyai kematian dan penduduknya sendiri.</translation>
    </message>
    <message>
      <source>The method gave an impossible probability of dying at ages {ages}. Those age groups were filled from the standard table instead.</source>
      <translation>Kaedah menghasilkan kebarangkalian mati yang mustahil pada umur {ages}. Kumpulan umur itu diisi daripada jadual piawai.</translation>
    </message>
    <message>
      <source>The method gives no possible probability of dying at any age of this table.</source>
      <translation>Kaedah tidak menghasilkan kebarangkalian mati yang mungkin pada mana-mana umur dalam jadual ini.</translation>
    </message>
    <message>
      <source>The table has no deaths at all at ages {ages}, because the data have none. The true risk is above zero.</source>
      <translation>Jadual langsung tiada kematian pada umur {ages}, kerana tiada dalam data. Risiko sebenar melebihi sifar.</translation>
    </message>
    <message>
      <source>Ages {ages} do not come from the method: they follow the standard table, scaled to each group.</source>
      <translation>Umur {ages} bukan hasil kaedah: nilainya mengikut jadual piawai, diskalakan kepada setiap kumpulan.</translation>
    </message>
    <message>
      <source>Kostaki's adjustment scales the hazard in each group so that it adds up to the given nqx.</source>
      <translation>Pelarasan Kostaki menskalakan daya mortaliti dalam setiap kumpulan supaya sama dengan nqx yang diberi.</translation>
    </message>
    <message>
      <source>From age {age} the table follows the {law} law, made to agree with the open group's rate.</source>
      <translation>Mulai umur {age} jadual mengikut hukum {law}, yang diselaraskan dengan kadar kumpulan terbuka.</translation>
    </message>
    <message>
      <source>From age {age} the table follows the {law} law, carried on from the younger ages.</source>
      <translation>Mulai umur {age} jadual mengikut hukum {law}, yang dilanjutkan daripada umur yang lebih muda.</translation>
    </message>
    <message>
      <source>From age {age} the law passes {ceiling} deaths per person a year, and is held there.</source>
      <translation>Mulai umur {age} hukum itu melebihi {ceiling} kematian seorang setahun, dan dihadkan pada nilai itu.</translation>
    </message>
    <message>
      <source>The death rate at {age}+ is out of line with the ages before it, so the curve has a step there. Misstated ages or small numbers are the usual causes.</source>
      <translation>Kadar kematian pada umur {age}+ tidak selari dengan umur sebelumnya, jadi lengkung melompat di situ. Punca lazimnya ialah umur yang salah dilaporkan atau bilangan yang kecil.</translation>
    </message>
    <message>
      <source>The death rate at {age}+ is too high for any closing law to reach.</source>
      <translation>Kadar kematian pada umur {age}+ terlalu tinggi untuk dicapai oleh mana-mana hukum penutup.</translation>
    </message>
    <message>
      <source>From age {age} the curve is that of the {method} method, blended in over {blend} years.</source>
      <translation>Mulai umur {age} lengkung diambil daripada kaedah {method}, dengan peralihan selama {blend} tahun.</translation>
    </message>
    <message>
      <source>Life expectancy at birth is {years:.1f} years</source>
      <translation>Jangkaan hayat ketika lahir ialah {years:.1f} tahun</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {years:.1f} years</source>
      <translation>Jangkaan hayat pada umur {age} ialah {years:.1f} tahun</translation>
    </message>
    <message>
      <source>(95% interval {low:.1f} to {high:.1f})</source>
      <translation>(selang 95%: {low:.1f} hingga {high:.1f})</translation>
    </message>
    <message>
      <source>At 65 it is {years:.1f} years.</source>
      <translation>Pada umur 65, jangkaan hayatnya {years:.1f} tahun.</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {infants:.1f} die before age 1 and {children:.1f} before age 5.</source>
      <translation>Daripada 1,000 kelahiran hidup, {infants:.1f} meninggal sebelum umur 1 dan {children:.1f} sebelum umur 5.</translation>
    </message>
    <message>
      <source>Of 1,000 people aged 15, {adults:.0f} die before 60 (45q15).</source>
      <translation>Daripada 1,000 orang berumur 15, {adults:.0f} meninggal sebelum umur 60 (45q15).</translation>
    </message>
    <message>
      <source>Age heaping ({name}): Whipple {whipple:.0f} (ages 23-62; 100 means none), Myers {myers:.1f} (ages 10-{myers_end}), Bachi {bachi:.1f} (ages 23-{bachi_end}).</source>
      <translation>Penimbunan umur ({name}): Whipple {whipple:.0f} (umur 23-62; 100 bermaksud tiada), Myers {myers:.1f} (umur 10-{myers_end}), Bachi {bachi:.1f} (umur 23-{bachi_end}).</translation>
    </message>
    <message>
      <source>Too many ages end in 0 or 5 ({name}). Group the table into five-year ages before you expand it.</source>
      <translation>Terlalu banyak umur berakhir dengan 0 atau 5 ({name}). Kumpulkan jadual mengikut lima tahun sebelum dikembangkan.</translation>
    </message>
    <message>
      <source>population</source>
      <translation>penduduk</translation>
    </message>
    <message>
      <source>deaths</source>
      <translation>kematian</translation>
    </message>
    <message>
      <source>population at the second census</source>
      <translation>penduduk pada banci kedua</translation>
    </message>
    <message>
      <source>net migrants</source>
      <translation>migran bersih</translation>
    </message>
    <message>
      <source>The first age group is {group}. These methods need the ages from {age} or younger.</source>
      <translation>Kumpulan umur pertama ialah {group}. Kaedah ini memerlukan umur mulai {age} atau lebih muda.</translation>
    </message>
    <message>
      <source>The last age group is {group}. These methods need an open group of {age}+ or older.</source>
      <translation>Kumpulan umur terakhir ialah {group}. Kaedah ini memerlukan kumpulan terbuka {age}+ atau lebih tua.</translation>
    </message>
    <message>
      <source>Age {group}: this cannot be part of a five-year group such as 30-34. These methods need such groups, or single ages, at least from age {first} to {last}.</source>
      <translation>Umur {group}: ini tidak boleh menjadi sebahagian daripada kumpulan lima tahun seperti 30-34. Kaedah ini memerlukan kumpulan sedemikian, atau umur tunggal, sekurang-kurangnya dari umur {first} hingga {last}.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: nobody was counted, but these methods need people at every age.</source>
      <translation>Umur {group}, {name}: tiada sesiapa dibanci, tetapi kaedah ini memerlukan penduduk pada setiap umur.</translation>
    </message>
    <message>
      <source>There are no deaths from age {age} on, so their completeness cannot be found.</source>
      <translation>Tiada kematian mulai umur {age}, maka kelengkapannya tidak dapat dikira.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {value} a year is more than the whole population of that age.</source>
      <translation>Umur {group}, {name}: {value} setahun melebihi seluruh penduduk pada umur itu.</translation>
    </message>
    <message>
      <source>Two censuses need the dates on which they were taken (--dates).</source>
      <translation>Dua banci memerlukan tarikh pelaksanaannya (--dates).</translation>
    </message>
    <message>
      <source>The second census must follow the first by {least} to {most} years, not by {years:.3g}. Check their dates (--dates).</source>
      <translation>Banci kedua mesti berselang {least} hingga {most} tahun selepas yang pertama, bukan {years:.3g}. Semak tarikhnya (--dates).</translation>
    </message>
    <message>
      <source>The ages under {age} are not in five-year groups, so they were not used.</source>
      <translation>Umur di bawah {age} bukan dalam kumpulan lima tahun, maka tidak digunakan.</translation>
    </message>
    <message>
      <source>The ages from {age} on were taken as one open group, since they do not fill five-year groups.</source>
      <translation>Umur mulai {age} dijadikan satu kumpulan terbuka, kerana tidak mengisi kumpulan lima tahun.</translation>
    </message>
    <message>
      <source>Children ever born need a Coale-Demeny or a UN family.</source>
      <translation>Anak yang pernah dilahirkan memerlukan keluarga model Coale-Demeny atau PBB.</translation>
    </message>
    <message>
      <source>The mean age at childbearing must be from {low} to {high} years; it is {value}.</source>
      <translation>Purata umur melahirkan anak mesti dari {low} hingga {high} tahun; nilainya {value}.</translation>
    </message>
    <message>
      <source>Age {group}, children born: women of 15-19, 20-24 and 25-29 have {first:.2f}, {second:.2f} and {third:.2f} children each, which the method cannot use. The number must rise steeply with age, and the women must be all women, married or not.</source>
      <translation>Umur {group}, anak dilahirkan: wanita 15-19, 20-24 dan 25-29 mempunyai purata {first:.2f}, {second:.2f} dan {third:.2f} anak, yang tidak dapat digunakan oleh kaedah ini. Bilangannya mesti naik dengan ketara mengikut umur, dan wanitanya mestilah semua wanita, berkahwin atau tidak.</translation>
    </message>
    <message>
      <source>Age {group}: the parities give this group an impossible multiplier or date, so it has no estimate.</source>
      <translation>Umur {group}: pariti memberi kumpulan ini pengganda atau tarikh yang mustahil, jadi tiada anggarannya.</translation>
    </message>
    <message>
      <source>Age {group}: a cell is empty or there are no births, so there is no estimate.</source>
      <translation>Umur {group}: ada sel kosong atau tiada kelahiran, jadi tiada anggaran.</translation>
    </message>
    <message>
      <source>Age {group}: no child has died, so no model life table fits this group.</source>
      <translation>Umur {group}: tiada anak yang meninggal, jadi tiada jadual hayat model yang sepadan dengan kumpulan ini.</translation>
    </message>
    <message>
      <source>Age {group}: the mortality of these children is outside {model}, so no table fits it.</source>
      <translation>Umur {group}: kematian anak-anak ini di luar julat {model}, jadi tiada jadual yang sepadan.</translation>
    </message>
    <message>
      <source>Age {group}: mortality is below the last of the classic tables, so the extended tables are used. They give a life expectancy that is several years higher.</source>
      <translation>Umur {group}: kematian lebih rendah daripada jadual klasik terakhir, jadi jadual lanjutan digunakan. Jangkaan hayatnya beberapa tahun lebih tinggi.</translation>
    </message>
    <message>
      <source>The summary rests on only some of the mothers aged 20-34.</source>
      <translation>Ringkasan hanya bersandar pada sebahagian ibu berumur 20-34.</translation>
    </message>
    <message>
      <source>Mothers aged 20-34 give no estimate, so there is no summary.</source>
      <translation>Ibu berumur 20-34 tidak memberi anggaran, jadi tiada ringkasan.</translation>
    </message>
    <message>
      <source>The summary rests on {count:.0f} dead children, so chance alone moves it by {share:.0%} or more.</source>
      <translation>Ringkasan bersandar pada {count:.0f} anak yang meninggal, jadi faktor kebetulan sahaja mengubahnya {share:.0%} atau lebih.</translation>
    </message>
    <message>
      <source>The mean age at childbearing is taken as {age:.0f} years.</source>
      <translation>Purata umur melahirkan anak dianggap {age:.0f} tahun.</translation>
    </message>
    <message>
      <source>The summary uses mothers aged 20-34. Younger mothers overstate mortality, and older ones forget dead children.</source>
      <translation>Ringkasan menggunakan ibu berumur 20-34. Ibu yang lebih muda memberi kadar kematian terlalu tinggi, dan yang lebih tua terlupa anak yang meninggal.</translation>
    </message>
    <message>
      <source>A fast fall in fertility, or an HIV epidemic, biases these estimates.</source>
      <translation>Penurunan kesuburan yang cepat, atau wabak HIV, memesongkan anggaran ini.</translation>
    </message>
    <message>
      <source>women</source>
      <translation>wanita</translation>
    </message>
    <message>
      <source>children born</source>
      <translation>anak dilahirkan</translation>
    </message>
    <message>
      <source>children surviving</source>
      <translation>anak masih hidup</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the cell is empty. The method needs the groups from 15 to 29.</source>
      <translation>Umur {group}, {name}: sel kosong. Kaedah ini memerlukan kumpulan umur 15 hingga 29.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the value must be a number, 0 or more.</source>
      <translation>Umur {group}, {name}: nilainya mestilah nombor, 0 atau lebih.</translation>
    </message>
    <message>
      <source>Age {group}, women: the number must be above 0. Type 1 if the children are means per woman.</source>
      <translation>Umur {group}, wanita: bilangannya mesti melebihi 0. Taip 1 jika bilangan anak ialah purata bagi setiap wanita.</translation>
    </message>
    <message>
      <source>Age {group}, children born: there are none. The method needs births in each group from 15 to 29.</source>
      <translation>Umur {group}, anak dilahirkan: tiada. Kaedah ini memerlukan kelahiran dalam setiap kumpulan umur 15 hingga 29.</translation>
    </message>
    <message>
      <source>Age {group}, children surviving: there are more than were born.</source>
      <translation>Umur {group}, anak masih hidup: bilangannya melebihi yang dilahirkan.</translation>
    </message>
    <message>
      <source>Age {group}, women: 1 stands for means per woman, but the children are totals. Type the number of women.</source>
      <translation>Umur {group}, wanita: 1 bermaksud purata bagi setiap wanita, tetapi bilangan anak ialah jumlah. Taip bilangan wanita.</translation>
    </message>
    <message>
      <source>Age {group}, children born: these look like means per woman, but the women are counted. Type total children, or 1 for the women.</source>
      <translation>Umur {group}, anak dilahirkan: ini kelihatan seperti purata bagi setiap wanita, tetapi wanitanya ialah bilangan. Taip jumlah anak, atau 1 untuk wanita.</translation>
    </message>
    <message>
      <source>Age {group}, children born: that is over 15 for each woman. Check that women and children are in the same unit.</source>
      <translation>Umur {group}, anak dilahirkan: itu melebihi 15 bagi setiap wanita. Semak bahawa wanita dan anak menggunakan unit yang sama.</translation>
    </message>
    <message>
      <source>Age {group}, children born: these women report fewer children than younger women do. Some were probably left out.</source>
      <translation>Umur {group}, anak dilahirkan: wanita ini melaporkan lebih sedikit anak berbanding yang lebih muda. Sebahagiannya mungkin tertinggal.</translation>
    </message>
    <message>
      <source>Age {group}, women: they have unusually many children for their age. The women must be all women, married or not.</source>
      <translation>Umur {group}, wanita: anak mereka luar biasa ramai bagi umurnya. Wanitanya mestilah semua wanita, berkahwin atau tidak.</translation>
    </message>
    <message>
      <source>Age {group}, children surviving: under half survive. Check that the column is not of dead children.</source>
      <translation>Umur {group}, anak masih hidup: kurang daripada separuh masih hidup. Pastikan lajur ini bukan anak yang meninggal.</translation>
    </message>
    <message>
      <source>Age {group}, children surviving: the estimate is far from those of the nearest age groups. Check for a typing error.</source>
      <translation>Umur {group}, anak masih hidup: anggarannya jauh daripada kumpulan umur terdekat. Semak jika ada silap taip.</translation>
    </message>
    <message>
      <source>The ages {first} to {last} cannot be used. Choose multiples of 5 from {low} to {high}, at least {span} years apart (--ages).</source>
      <translation>Umur {first} hingga {last} tidak boleh digunakan. Pilih gandaan 5 dari {low} hingga {high}, berjarak sekurang-kurangnya {span} tahun (--ages).</translation>
    </message>
    <message>
      <source>The growth rate must lie between -{most} and {most}, not {value}. For 2% a year, give 0.02.</source>
      <translation>Kadar pertumbuhan mesti antara -{most} dan {most}, bukan {value}. Untuk 2% setahun, berikan 0.02.</translation>
    </message>
    <message>
      <source>Life expectancy in the open group must be from {least} to {most} years, not {value}.</source>
      <translation>Jangkaan hayat dalam kumpulan terbuka mesti dari {least} hingga {most} tahun, bukan {value}.</translation>
    </message>
    <message>
      <source>The census must be within {most} years of the middle of the deaths' period, not {value:.3g}.</source>
      <translation>Banci mesti dalam lingkungan {most} tahun dari tengah tempoh kematian, bukan {value:.3g}.</translation>
    </message>
    <message>
      <source>The growth rate was not used: two censuses give their own.</source>
      <translation>Kadar pertumbuhan tidak digunakan: dua banci memberikan kadarnya sendiri.</translation>
    </message>
    <message>
      <source>{method} gives no result at ages {first} to {last}: the deaths and the population do not follow the pattern that it needs. Look at the plot, and try other ages.</source>
      <translation>{method} tidak memberi hasil pada umur {first} hingga {last}: kematian dan penduduk tidak mengikut pola yang diperlukannya. Lihat grafnya, dan cuba umur lain.</translation>
    </message>
    <message>
      <source>Only {found:.0%} of deaths seem to be registered. Below 60%, the registered deaths may not be like the others, so the corrected rates are doubtful.</source>
      <translation>Nampaknya hanya {found:.0%} kematian didaftarkan. Di bawah 60%, kematian yang didaftarkan mungkin tidak serupa dengan yang lain, maka kadar yang dibetulkan meragukan.</translation>
    </message>
    <message>
      <source>The completeness is {found:.0%}: more deaths are registered than the population explains. People missed by the census, migration, overstated ages or deaths of non-residents are the usual causes.</source>
      <translation>Kelengkapannya {found:.0%}: kematian yang didaftarkan lebih banyak daripada yang dapat dijelaskan oleh penduduk. Punca lazimnya ialah orang yang tertinggal dalam banci, migrasi, umur yang dilebihkan, atau kematian bukan pemastautin.</translation>
    </message>
    <message>
      <source>A completeness of {found:.0%} is far too high. If the deaths are those of all {years:.1f} years between the censuses, give the years covered (--years).</source>
      <translation>Kelengkapan {found:.0%} jauh terlalu tinggi. Jika kematian itu bagi kesemua {years:.1f} tahun antara kedua-dua banci, berikan bilangan tahunnya (--years).</translation>
    </message>
    <message>
      <source>A completeness of {found:.0%} is far too high. If the deaths are those of several years, give the years covered (--years).</source>
      <translation>Kelengkapan {found:.0%} jauh terlalu tinggi. Jika kematian itu bagi beberapa tahun, berikan bilangan tahunnya (--years).</translation>
    </message>
    <message>
      <source>The first census seems to have counted {coverage:.2f} times as fully as the second. So large a gap points to migration, changed boundaries or wrong dates.</source>
      <translation>Liputan banci pertama nampaknya {coverage:.2f} kali liputan banci kedua. Jurang sebesar itu menandakan migrasi, perubahan sempadan, atau tarikh yang salah.</translation>
    </message>
    <message>
      <source>The methods disagree: they give a completeness from {low:.0%} to {high:.0%}.</source>
      <translation>Hasil antara kaedah berbeza: kelengkapannya dari {low:.0%} hingga {high:.0%}.</translation>
    </message>
    <message>
      <source>The result depends much on the ages used: the usual ranges give from {low:.0%} to {high:.0%}. Choose ages at which the points lie on the line, and quote this spread.</source>
      <translation>Hasilnya sangat bergantung pada umur yang digunakan: julat yang lazim memberi {low:.0%} hingga {high:.0%}. Pilih umur yang titiknya terletak pada garis, dan nyatakan serakan ini.</translation>
    </message>
    <message>
      <source>The ratios of {method} should be level, but they run from about {start:.2f} at age {first} to {end:.2f} at age {last}. Unequal censuses, migration, misstated ages, a wrong growth rate or completeness that changes with age can cause this.</source>
      <translation>Nisbah {method} sepatutnya mendatar, tetapi bergerak dari kira-kira {start:.2f} pada umur {first} ke {end:.2f} pada umur {last}. Puncanya mungkin liputan banci yang berbeza, migrasi, umur yang tersalah lapor, kadar pertumbuhan yang salah, atau kelengkapan yang berubah mengikut umur.</translation>
    </message>
    <message>
      <source>There are only {deaths:,.0f} deaths from age {age} on. With fewer than {least}, chance alone can move the completeness by 10 percentage points or more. Pool neighbouring places.</source>
      <translation>Hanya ada {deaths:,.0f} kematian mulai umur {age}. Jika kurang daripada {least}, kebetulan sahaja boleh mengubah kelengkapan sebanyak 10 mata peratusan atau lebih. Gabungkan tempat yang berjiran.</translation>
    </message>
    <message>
      <source>With one census, the methods assume that fertility and mortality have long been constant. Where fertility has fallen the result is too low: in a simulated population a true 70% came out as 52%, or about 60% on ages 30 to 65. Use two censuses if you can.</source>
      <translation>Dengan satu banci, kaedah ini mengandaikan kesuburan dan mortaliti sudah lama malar. Jika kesuburan telah menurun, hasilnya terlalu rendah: dalam penduduk simulasi, nilai sebenar 70% terkira 52%, atau kira-kira 60% pada umur 30 hingga 65. Gunakan dua banci jika boleh.</translation>
    </message>
    <message>
      <source>The censuses are {years:.0f} years apart. Beyond 15 years the corrected rates can be 5% too high or more.</source>
      <translation>Kedua-dua banci berselang {years:.0f} tahun. Jika melebihi 15 tahun, kadar yang dibetulkan boleh terlalu tinggi sebanyak 5% atau lebih.</translation>
    </message>
    <message>
      <source>The ages of the deaths match no level of the West model, so life expectancy at age {age} was taken from the nearest: {expectancy:.1f} years. Give your own figure if you have one.</source>
      <translation>Taburan umur kematian tidak sepadan dengan mana-mana aras model West, maka jangkaan hayat pada umur {age} diambil daripada aras terdekat: {expectancy:.1f} tahun. Berikan angka anda sendiri jika ada.</translation>
    </message>
    <message>
      <source>The open group starts at only {age}, so {method} leans on the life expectancy assumed at that age, {expectancy:.1f} years.</source>
      <translation>Kumpulan terbuka bermula seawal umur {age}, maka {method} bersandar pada jangkaan hayat yang diandaikan pada umur itu, {expectancy:.1f} tahun.</translation>
    </message>
    <message>
      <source>The methods assume no migration. In a district or a city it can swamp the result: give the net migrants, or use ages 30 to 65.</source>
      <translation>Kaedah ini mengandaikan tiada migrasi. Di daerah atau bandar, migrasi boleh mengaburkan hasilnya: berikan migran bersih, atau gunakan umur 30 hingga 65.</translation>
    </message>
    <message>
      <source>This is the completeness of adult deaths, taken to be the same at every age; the deaths of the old count most. Children's deaths are missed at another rate, so do not correct them by it.</source>
      <translation>Ini ialah kelengkapan kematian dewasa, yang dianggap sama pada setiap umur; kematian warga tua paling menentukan. Kematian kanak-kanak tertinggal pada kadar yang berbeza, jadi jangan betulkannya dengan angka ini.</translation>
    </message>
    <message>
      <source>Brass growth balance</source>
      <translation>Imbangan pertumbuhan Brass</translation>
    </message>
    <message>
      <source>Preston-Coale</source>
      <translation>Preston-Coale</translation>
    </message>
    <message>
      <source>Generalized growth balance (GGB)</source>
      <translation>Imbangan pertumbuhan teritlak (GGB)</translation>
    </message>
    <message>
      <source>Synthetic extinct generations (SEG)</source>
      <translation>Generasi pupus sintetik (SEG)</translation>
    </message>
    <message>
      <source>GGB-SEG</source>
      <translation>GGB-SEG</translation>
    </message>
    <message>
      <source>mother alive</source>
      <translation>ibu masih hidup</translation>
    </message>
    <message>
      <source>father alive</source>
      <translation>bapa masih hidup</translation>
    </message>
    <message>
      <source>Orphanhood is worked for mothers or for fathers, not for both together.</source>
      <translation>Kaedah keyatiman dikira untuk ibu atau untuk bapa, bukan kedua-duanya sekali.</translation>
    </message>
    <message>
      <source>Orphanhood needs a Coale-Demeny or a UN family.</source>
      <translation>Kaedah keyatiman memerlukan keluarga model Coale-Demeny atau PBB.</translation>
    </message>
    <message>
      <source>The parents' mean age at the births must be from {low} to {high} years; it is {value}.</source>
      <translation>Purata umur ibu bapa semasa kelahiran mesti dari {low} hingga {high} tahun; nilainya {value}.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: a share must be from 0 to 1, such as 0.95 for 95%.</source>
      <translation>Umur {group}, {name}: perkadaran mesti dari 0 hingga 1, contohnya 0.95 untuk 95%.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the cell is empty, so there is no estimate.</source>
      <translation>Umur {group}, {name}: sel kosong, jadi tiada anggaran.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: this share gives an impossible survival, so there is no estimate.</source>
      <translation>Umur {group}, {name}: perkadaran ini memberi kebarangkalian hidup yang mustahil, jadi tiada anggaran.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the share is higher than among younger people, though it should fall with age.</source>
      <translation>Umur {group}, {name}: perkadarannya lebih tinggi berbanding orang yang lebih muda, sedangkan sepatutnya turun mengikut umur.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: adult mortality comes out extremely high. Check that the share is of parents alive, not dead.</source>
      <translation>Umur {group}, {name}: kematian dewasa menjadi amat tinggi. Pastikan perkadarannya ialah ibu bapa yang masih hidup, bukan yang meninggal.</translation>
    </message>
    <message>
      <source>People aged 15-34 give no estimate, so the summary rests on less reliable ages.</source>
      <translation>Penduduk berumur 15-34 tidak memberi anggaran, jadi ringkasan bersandar pada umur yang kurang boleh dipercayai.</translation>
    </message>
    <message>
      <source>No age group gives an estimate that can be dated, so there is no summary.</source>
      <translation>Tiada kumpulan umur yang memberi anggaran bertarikh, jadi tiada ringkasan.</translation>
    </message>
    <message>
      <source>Age {group} has no estimate: for fathers the method needs the next age group too, and ends at 35-39.</source>
      <translation>Umur {group} tiada anggaran: bagi bapa, kaedah ini juga memerlukan kumpulan umur berikutnya, dan berakhir pada 35-39.</translation>
    </message>
    <message>
      <source>Age {group} has no date: the parents are too old for the formula.</source>
      <translation>Umur {group} tiada tarikh: ibu bapanya terlalu tua untuk rumus ini.</translation>
    </message>
    <message>
      <source>Survival is turned into 45q15 along {model}, both sexes, at a life expectancy of 60.</source>
      <translation>Kebarangkalian hidup ditukar kepada 45q15 mengikut {model}, kedua-dua jantina, pada jangkaan hayat 60.</translation>
    </message>
    <message>
      <source>The estimates are for some years before the enquiry. Fostered children report a living parent, so the newest are too low. No correction is made for HIV.</source>
      <translation>Anggaran ini adalah bagi beberapa tahun sebelum pembancian. Anak angkat melaporkan ibu bapa yang masih hidup, jadi anggaran terbaharu terlalu rendah. Tiada pembetulan untuk HIV.</translation>
    </message>
    <message>
      <source>Kannisto</source>
      <translation>Kannisto</translation>
    </message>
    <message>
      <source>Gompertz</source>
      <translation>Gompertz</translation>
    </message>
    <message>
      <source>Makeham</source>
      <translation>Makeham</translation>
    </message>
    <message>
      <source>Perks</source>
      <translation>Perks</translation>
    </message>
    <message>
      <source>Base level of adult mortality</source>
      <translation>Aras asas mortaliti dewasa</translation>
    </message>
    <message>
      <source>Yearly factor by which adult mortality rises</source>
      <translation>Faktor kenaikan mortaliti dewasa setahun</translation>
    </message>
    <message>
      <source>Mortality that does not depend on age</source>
      <translation>Mortaliti yang tidak bergantung pada umur</translation>
    </message>
    <message>
      <source>Slowing of the rise at the oldest ages</source>
      <translation>Perlambatan kenaikan pada umur tertua</translation>
    </message>
    <message>
      <source>Fitted by King and Hardy's three sums, averaged over {count} block lengths.</source>
      <translation>Disuaikan dengan tiga hasil tambah King dan Hardy, dipuratakan atas {count} panjang blok.</translation>
    </message>
    <message>
      <source>King and Hardy's sums need 30 years of age over which mortality rises ever faster.</source>
      <translation>Hasil tambah King dan Hardy memerlukan 30 tahun umur dengan mortaliti yang naik semakin cepat.</translation>
    </message>
    <message>
      <source>King-Hardy sums</source>
      <translation>Hasil tambah King-Hardy</translation>
    </message>
    <message>
      <source>The chosen ages</source>
      <translation>Umur yang dipilih</translation>
    </message>
    <message>
      <source>Adult mortality rises by the same factor each year.</source>
      <translation>Mortaliti dewasa naik dengan faktor yang sama setiap tahun.</translation>
    </message>
    <message>
      <source>Gompertz's law plus a risk that is the same at every age.</source>
      <translation>Hukum Gompertz ditambah risiko yang sama pada semua umur.</translation>
    </message>
    <message>
      <source>Makeham's law, with a rise that slows at the oldest ages.</source>
      <translation>Hukum Makeham, dengan kenaikan yang semakin perlahan pada umur tertua.</translation>
    </message>
    <message>
      <source>A logistic curve for old ages, as the Human Mortality Database uses.</source>
      <translation>Lengkung logistik bagi umur tua, seperti yang digunakan Human Mortality Database.</translation>
    </message>
    <message>
      <source>Fit by</source>
      <translation>Penyuaian</translation>
    </message>
    <message>
      <source>Automatic means the Poisson likelihood where there are counts, and relative least squares otherwise.</source>
      <translation>Automatik bermaksud kebolehjadian Poisson jika ada data bilangan, dan kuasa dua terkecil relatif jika tiada.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatik</translation>
    </message>
    <message>
      <source>Relative least squares</source>
      <translation>Kuasa dua terkecil relatif</translation>
    </message>
    <message>
      <source>Poisson likelihood</source>
      <translation>Kebolehjadian Poisson</translation>
    </message>
    <message>
      <source>Fitted by relative least squares on nqx; the sum of squares is {loss:.4g}.</source>
      <translation>Disuaikan dengan kuasa dua terkecil relatif pada nqx; hasil tambah kuasa duanya {loss:.4g}.</translation>
    </message>
    <message>
      <source>Fitted by the Poisson likelihood of the deaths; the deviance is {loss:.4g}.</source>
      <translation>Disuaikan dengan kebolehjadian Poisson bagi kematian; deviansnya {loss:.4g}.</translation>
    </message>
    <message>
      <source>Groups with no deaths cannot enter a relative fit and were left out, so the curve lies too high.</source>
      <translation>Kumpulan tanpa kematian tidak dapat dimasukkan dalam penyuaian relatif dan diabaikan, jadi lengkung terlalu tinggi.</translation>
    </message>
    <message>
      <source>The fit did not settle. Compare it with the data before you use it.</source>
      <translation>Penyuaian tidak menumpu. Bandingkan dengan data sebelum digunakan.</translation>
    </message>
    <message>
      <source>The fit stopped at the limit allowed for {names}. Do not interpret such a parameter.</source>
      <translation>Penyuaian berhenti pada had yang dibenarkan bagi {names}. Jangan tafsirkan parameter sedemikian.</translation>
    </message>
    <message>
      <source>This method needs deaths and population.</source>
      <translation>Kaedah ini memerlukan data kematian dan penduduk.</translation>
    </message>
    <message>
      <source>This method needs at least {count} closed age groups from age {age} on.</source>
      <translation>Kaedah ini memerlukan sekurang-kurangnya {count} kumpulan umur tertutup mulai umur {age}.</translation>
    </message>
    <message>
      <source>This method needs deaths in at least {count} of the age groups that it fits.</source>
      <translation>Kaedah ini memerlukan kematian dalam sekurang-kurangnya {count} kumpulan umur yang disuaikannya.</translation>
    </message>
    <message>
      <source>This method needs at least {count} five-year age groups in a row.</source>
      <translation>Kaedah ini memerlukan sekurang-kurangnya {count} kumpulan umur lima tahun berturut-turut.</translation>
    </message>
    <message>
      <source>From age</source>
      <translation>Dari umur</translation>
    </message>
    <message>
      <source>The youngest age that is fitted.</source>
      <translation>Umur termuda yang disuaikan.</translation>
    </message>
    <message>
      <source>To age</source>
      <translation>Hingga umur</translation>
    </message>
    <message>
      <source>The oldest age that is fitted.</source>
      <translation>Umur tertua yang disuaikan.</translation>
    </message>
    <message>
      <source>This method needs five-year age groups from age 5.</source>
      <translation>Kaedah ini memerlukan kumpulan umur lima tahun mulai umur 5.</translation>
    </message>
    <message>
      <source>The rates at the oldest ages are too high for Pollard's correction.</source>
      <translation>Kadar pada umur tertua terlalu tinggi untuk pembetulan Pollard.</translation>
    </message>
    <message>
      <source>Reed</source>
      <translation>Reed</translation>
    </message>
    <message>
      <source>Two cubic curves through the groups' middle ages. Of historical interest; poor in youth.</source>
      <translation>Dua lengkung kubik melalui umur tengah kumpulan. Bernilai sejarah; lemah pada umur muda.</translation>
    </message>
    <message>
      <source>From age 5 to the open group</source>
      <translation>Dari umur 5 hingga kumpulan terbuka</translation>
    </message>
    <message>
      <source>Least squares</source>
      <translation>Kuasa dua terkecil</translation>
    </message>
    <message>
      <source>Ordinary least squares lets the oldest ages decide the curve; relative gives each age a like say.</source>
      <translation>Dalam kuasa dua terkecil biasa, umur tertua menentukan lengkung; dalam yang relatif, setiap umur sama berat.</translation>
    </message>
    <message>
      <source>Ordinary</source>
      <translation>Biasa</translation>
    </message>
    <message>
      <source>Relative</source>
      <translation>Relatif</translation>
    </message>
    <message>
      <source>Pollard</source>
      <translation>Pollard</translation>
    </message>
    <message>
      <source>Gompertz pieces between the groups' middle ages, with a correction for population growth.</source>
      <translation>Cebisan Gompertz antara umur tengah kumpulan, dengan pembetulan bagi pertumbuhan penduduk.</translation>
    </message>
    <message>
      <source>Growth (% a year)</source>
      <translation>Pertumbuhan (% setahun)</translation>
    </message>
    <message>
      <source>The growth rate of the adult population. Leave it at 0 for rates from a life table.</source>
      <translation>Kadar pertumbuhan penduduk dewasa. Biarkan 0 bagi kadar daripada jadual hayat.</translation>
    </message>
    <message>
      <source>Level of child mortality, close to q at age 1</source>
      <translation>Aras mortaliti kanak-kanak, hampir dengan q pada umur 1</translation>
    </message>
    <message>
      <source>How far infant mortality stands above that at age 1</source>
      <translation>Sejauh mana mortaliti bayi melebihi mortaliti umur 1</translation>
    </message>
    <message>
      <source>Pace at which mortality falls in childhood</source>
      <translation>Kepantasan mortaliti menurun pada zaman kanak-kanak</translation>
    </message>
    <message>
      <source>Height of the accident hump</source>
      <translation>Tinggi bonggol kemalangan</translation>
    </message>
    <message>
      <source>Sharpness of the accident hump</source>
      <translation>Ketajaman bonggol kemalangan</translation>
    </message>
    <message>
      <source>Age at the peak of the accident hump</source>
      <translation>Umur pada puncak bonggol kemalangan</translation>
    </message>
    <message>
      <source>Sharpness of the hump before its peak</source>
      <translation>Ketajaman bonggol sebelum puncaknya</translation>
    </message>
    <message>
      <source>Sharpness of the hump after its peak</source>
      <translation>Ketajaman bonggol selepas puncaknya</translation>
    </message>
    <message>
      <source>The data show no accident hump, so that term was left out.</source>
      <translation>Data tidak menunjukkan bonggol kemalangan, jadi sebutan itu digugurkan.</translation>
    </message>
    <message>
      <source>The middle term peaks at age {age:.0f}: it describes middle age here, not an accident hump.</source>
      <translation>Sebutan tengah memuncak pada umur {age:.0f}: di sini menggambarkan usia pertengahan, bukan bonggol kemalangan.</translation>
    </message>
    <message>
      <source>The data start after early childhood, so the childhood term was left out.</source>
      <translation>Data bermula selepas awal zaman kanak-kanak, jadi sebutan kanak-kanak digugurkan.</translation>
    </message>
    <message>
      <source>Age 0 is not given on its own, so B is not estimated but set to give a usual share of infant deaths.</source>
      <translation>Umur 0 tidak diberi berasingan, jadi B tidak dianggarkan tetapi ditetapkan supaya bahagian kematian bayi adalah lazim.</translation>
    </message>
    <message>
      <source>From age 10 to the open group</source>
      <translation>Dari umur 10 hingga kumpulan terbuka</translation>
    </message>
    <message>
      <source>All closed age groups</source>
      <translation>Semua kumpulan umur tertutup</translation>
    </message>
    <message>
      <source>Heligman-Pollard, 8 parameters</source>
      <translation>Heligman-Pollard, 8 parameter</translation>
    </message>
    <message>
      <source>One smooth law for childhood, the accident hump and old age.</source>
      <translation>Satu hukum licin bagi zaman kanak-kanak, bonggol kemalangan dan umur tua.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, 9 parameters</source>
      <translation>Heligman-Pollard, 9 parameter</translation>
    </message>
    <message>
      <source>Kostaki's variant, whose accident hump may rise faster than it falls.</source>
      <translation>Varian Kostaki, yang bonggol kemalangannya boleh naik lebih cepat daripada turunnya.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, 5 parameters</source>
      <translation>Heligman-Pollard, 5 parameter</translation>
    </message>
    <message>
      <source>The accident hump and old age only, from age 10.</source>
      <translation>Bonggol kemalangan dan umur tua sahaja, mulai umur 10.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, old-age term</source>
      <translation>Heligman-Pollard, umur tua</translation>
    </message>
    <message>
      <source>A straight line through the logit of q at older ages.</source>
      <translation>Garis lurus melalui logit q pada umur tua.</translation>
    </message>
    <message>
      <source>Priors are normal, with mean and standard deviation: ln A −6.2 (1.6), C ln B −0.45 (0.25), ln C −2.0 (0.4), ln D −7.1 (1.2), ln E 1.9 (0.8), ln F 3.1 (0.2), ln(G H^60) −4.4 (1.0), ln H 0.098 (0.02).</source>
      <translation>Prior bertaburan normal, dengan min dan sisihan piawai: ln A −6.2 (1.6), C ln B −0.45 (0.25), ln C −2.0 (0.4), ln D −7.1 (1.2), ln E 1.9 (0.8), ln F 3.1 (0.2), ln(G H^60) −4.4 (1.0), ln H 0.098 (0.02).</translation>
    </message>
    <message>
      <source>{chains} chains from seed {seed}: the worst R-hat is {r_hat:.3f}, and the fewest effective draws {draws:,.0f}. Values are posterior medians; standard errors are posterior standard deviations.</source>
      <translation>{chains} rantai daripada benih {seed}: R-hat terburuk {r_hat:.3f}, dan sampel berkesan paling sedikit {draws:,.0f}. Nilai ialah median posterior; ralat piawai ialah sisihan piawai posterior.</translation>
    </message>
    <message>
      <source>The chains did not agree well enough (R-hat {r_hat:.2f}). Do not rely on the intervals.</source>
      <translation>Rantai-rantai belum cukup sepadan (R-hat {r_hat:.2f}). Jangan bergantung pada selangnya.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, Bayesian</source>
      <translation>Heligman-Pollard, Bayes</translation>
    </message>
    <message>
      <source>The eight-parameter law with priors, sampled by MCMC. It gives credible intervals, and is the slowest method.</source>
      <translation>Hukum lapan parameter dengan prior, disampel dengan MCMC. Memberikan selang boleh percaya, dan merupakan kaedah yang paling perlahan.</translation>
    </message>
    <message>
      <source>Chains</source>
      <translation>Rantai</translation>
    </message>
    <message>
      <source>How many Markov chains to run side by side.</source>
      <translation>Bilangan rantai Markov yang dijalankan serentak.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Benih</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>Benih yang sama memberikan hasil yang sama.</translation>
    </message>
    <message>
      <source>Factor on the standard's q</source>
      <translation>Faktor pendarab q piawai</translation>
    </message>
    <message>
      <source>Constant added to q</source>
      <translation>Pemalar yang ditambah kepada q</translation>
    </message>
    <message>
      <source>King's osculatory method</source>
      <translation>Kaedah beroskulasi King</translation>
    </message>
    <message>
      <source>A pivotal value for the middle of each group, joined by smooth cubic pieces.</source>
      <translation>Nilai pangsi bagi tengah setiap kumpulan, disambung dengan cebisan kubik yang licin.</translation>
    </message>
    <message>
      <source>The five-year groups but the first and last</source>
      <translation>Kumpulan lima tahun kecuali yang pertama dan terakhir</translation>
    </message>
    <message>
      <source>Apply to</source>
      <translation>Gunakan pada</translation>
    </message>
    <message>
      <source>King split deaths and population separately. Ibrahim and Siri split nqx, which runs low at old ages.</source>
      <translation>King memecahkan kematian dan penduduk secara berasingan. Ibrahim dan Siri memecahkan nqx, yang hasilnya terlalu rendah pada umur tua.</translation>
    </message>
    <message>
      <source>Probabilities of dying (nqx)</source>
      <translation>Kebarangkalian mati (nqx)</translation>
    </message>
    <message>
      <source>Deaths and population</source>
      <translation>Kematian dan penduduk</translation>
    </message>
    <message>
      <source>Regress on a standard</source>
      <translation>Regresi pada jadual piawai</translation>
    </message>
    <message>
      <source>Replace the result by the straight-line function of a standard table that is nearest to it.</source>
      <translation>Gantikan hasil dengan fungsi linear jadual piawai yang paling hampir dengannya.</translation>
    </message>
    <message>
      <source>Lagrange, six points</source>
      <translation>Lagrange, enam titik</translation>
    </message>
    <message>
      <source>A fifth-degree polynomial through the six nearest values of lx.</source>
      <translation>Polinomial darjah lima melalui enam nilai lx terdekat.</translation>
    </message>
    <message>
      <source>All but the last two closed groups</source>
      <translation>Semua kecuali dua kumpulan tertutup terakhir</translation>
    </message>
    <message>
      <source>Elandt-Johnson</source>
      <translation>Elandt-Johnson</translation>
    </message>
    <message>
      <source>Six-point Lagrange up to age 75, and Gompertz curves from there.</source>
      <translation>Lagrange enam titik hingga umur 75, kemudian lengkung Gompertz.</translation>
    </message>
    <message>
      <source>Weight of the roughness penalty</source>
      <translation>Pemberat penalti kekasaran</translation>
    </message>
    <message>
      <source>Penalised composite link</source>
      <translation>Pautan komposit berpenalti</translation>
    </message>
    <message>
      <source>The smoothest curve whose group totals are plausible for the deaths.</source>
      <translation>Lengkung terlicin yang jumlah kumpulannya munasabah bagi data kematian.</translation>
    </message>
    <message>
      <source>From age 1 to the open group</source>
      <translation>Dari umur 1 hingga kumpulan terbuka</translation>
    </message>
    <message>
      <source>Smoothing (λ)</source>
      <translation>Pelicinan (λ)</translation>
    </message>
    <message>
      <source>The weight of the roughness penalty. With 0 it is chosen by the Bayesian information criterion.</source>
      <translation>Pemberat penalti kekasaran. Jika 0, dipilih dengan kriteria maklumat Bayes.</translation>
    </message>
    <message>
      <source>The input is taken as exact: each age group adds up to its given nqx.</source>
      <translation>Input dianggap tepat: setiap kumpulan umur sama dengan nqx yang diberi.</translation>
    </message>
    <message>
      <source>Deaths are taken as Poisson counts: the fewer there are, the more the curve is smoothed.</source>
      <translation>Kematian dianggap bertaburan Poisson: semakin sedikit bilangannya, semakin kuat lengkung dilicinkan.</translation>
    </message>
    <message>
      <source>From age {age} the curve follows the old-age pattern of the national tables.</source>
      <translation>Mulai umur {age} lengkung mengikut corak umur tua jadual-jadual kebangsaan.</translation>
    </message>
    <message>
      <source>From age {age} the curve follows the open group's rate and the old-age pattern of the national tables.</source>
      <translation>Mulai umur {age} lengkung mengikut kadar kumpulan terbuka dan corak umur tua jadual-jadual kebangsaan.</translation>
    </message>
    <message>
      <source>This table is unlike the national tables that the method knows. The result follows the data, but its shape within the groups is less certain. A war, an epidemic or errors in the data can cause this.</source>
      <translation>Jadual ini tidak menyerupai jadual kebangsaan yang dikenali kaedah. Hasilnya mengikut data, tetapi bentuknya dalam kumpulan kurang pasti. Perang, wabak atau ralat data boleh menjadi puncanya.</translation>
    </message>
    <message>
      <source>Mortality at {groups} is out of line with the other ages. It is kept, as a step in the curve.</source>
      <translation>Mortaliti pada umur {groups} tidak selari dengan umur lain. Nilainya dikekalkan, sebagai lompatan pada lengkung.</translation>
    </message>
    <message>
      <source>The figures are smoothed as those of a small place, with {size:,.0f} person-years.</source>
      <translation>Angka-angka dilicinkan sebagai data kawasan kecil, dengan {size:,.0f} tahun-orang.</translation>
    </message>
    <message>
      <source>The figures are smoothed as those of a small place. They are as rough as about {size:,.0f} person-years would make them; the intervals rest on that estimate, so give the population size if you know it (--size).</source>
      <translation>Angka-angka dilicinkan sebagai data kawasan kecil. Kekasarannya setara dengan kira-kira {size:,.0f} tahun-orang; selangnya bergantung pada anggaran itu, jadi berikan saiz penduduk jika diketahui (--size).</translation>
    </message>
    <message>
      <source>The rate at {age}+ is read with the ages within that group in mind, as the numbers of people suggest them.</source>
      <translation>Kadar kematian pada umur {age}+ ditafsirkan dengan mengambil kira susunan umur dalam kumpulan itu, yang dianggar daripada bilangan penduduk.</translation>
    </message>
    <message>
      <source>Where the data say little, the curve leans on the pattern of {country} around {year}, fitted to the United Nations' World Population Prospects 2024.</source>
      <translation>Jika data kurang, lengkung bersandar pada pola {country} sekitar tahun {year}, yang disuaikan pada World Population Prospects 2024 Pertubuhan Bangsa-Bangsa Bersatu.</translation>
    </message>
    <message>
      <source>Recommended</source>
      <translation>Disyorkan</translation>
    </message>
    <message>
      <source>Follows the data as far as they can be trusted, and the shape of national life tables for the rest.</source>
      <translation>Mengikut data setakat yang boleh dipercayai, dan selebihnya bentuk jadual hayat kebangsaan.</translation>
    </message>
    <message>
      <source>All ages</source>
      <translation>Semua umur</translation>
    </message>
    <message>
      <source>With no counts given, the table's deaths are taken as those of a cohort of 100,000.</source>
      <translation>Tanpa data bilangan, kematian dalam jadual dianggap daripada kohort 100,000 orang.</translation>
    </message>
    <message>
      <source>This method needs a reference table with deaths at every age.</source>
      <translation>Kaedah ini memerlukan jadual rujukan dengan kematian pada setiap umur.</translation>
    </message>
    <message>
      <source>Kostaki's relational method</source>
      <translation>Kaedah hubungan Kostaki</translation>
    </message>
    <message>
      <source>Takes the shape of a standard table and scales it to each age group.</source>
      <translation>Mengambil bentuk jadual piawai dan menskalakannya kepada setiap kumpulan umur.</translation>
    </message>
    <message>
      <source>The ages of the standard</source>
      <translation>Umur dalam jadual piawai</translation>
    </message>
    <message>
      <source>TOPALS</source>
      <translation>TOPALS</translation>
    </message>
    <message>
      <source>A standard table times a gently bending line. Made for small areas.</source>
      <translation>Jadual piawai didarab dengan garis yang membengkok perlahan. Dibuat untuk kawasan kecil.</translation>
    </message>
    <message>
      <source>Penalty</source>
      <translation>Penalti</translation>
    </message>
    <message>
      <source>A larger value keeps closer to the standard's shape.</source>
      <translation>Nilai yang lebih besar lebih mengikut bentuk piawai.</translation>
    </message>
    <message>
      <source>The groups of equal width, usually from age 5</source>
      <translation>Kumpulan yang sama lebar, biasanya mulai umur 5</translation>
    </message>
    <message>
      <source>Sprague</source>
      <translation>Sprague</translation>
    </message>
    <message>
      <source>Osculatory interpolation of lx: slope and curvature match at each join.</source>
      <translation>Interpolasi beroskulasi lx: kecerunan dan kelengkungan sama pada setiap sambungan.</translation>
    </message>
    <message>
      <source>Beers</source>
      <translation>Beers</translation>
    </message>
    <message>
      <source>Interpolation of lx with the weights that make fifth differences smallest.</source>
      <translation>Interpolasi lx dengan pemberat yang meminimumkan beza kelima.</translation>
    </message>
    <message>
      <source>Shovelton</source>
      <translation>Shovelton</translation>
    </message>
    <message>
      <source>Tangential interpolation of lx: slopes match at each join.</source>
      <translation>Interpolasi tangen lx: kecerunan sama pada setiap sambungan.</translation>
    </message>
    <message>
      <source>Henderson</source>
      <translation>Henderson</translation>
    </message>
    <message>
      <source>Near-osculatory interpolation of lx by cubic pieces.</source>
      <translation>Interpolasi hampir beroskulasi lx dengan cebisan kubik.</translation>
    </message>
    <message>
      <source>Jenkins</source>
      <translation>Jenkins</translation>
    </message>
    <message>
      <source>Osculatory interpolation of lx by fourth-degree pieces.</source>
      <translation>Interpolasi beroskulasi lx dengan cebisan darjah empat.</translation>
    </message>
    <message>
      <source>Curve of sines</source>
      <translation>Lengkung sinus</translation>
    </message>
    <message>
      <source>Two overlapping polynomials through lx, blended by a sine curve.</source>
      <translation>Dua polinomial bertindih melalui lx, diadun dengan lengkung sinus.</translation>
    </message>
    <message>
      <source>Natural cubic spline</source>
      <translation>Splin kubik asli</translation>
    </message>
    <message>
      <source>The smoothest curve through lx, straight at both ends.</source>
      <translation>Lengkung terlicin melalui lx, lurus pada kedua-dua hujungnya.</translation>
    </message>
    <message>
      <source>Complete cubic spline</source>
      <translation>Splin kubik lengkap</translation>
    </message>
    <message>
      <source>A cubic spline through lx that keeps its curvature at both ends.</source>
      <translation>Splin kubik melalui lx yang mengekalkan kelengkungan pada kedua-dua hujungnya.</translation>
    </message>
    <message>
      <source>Monotone cubic spline</source>
      <translation>Splin kubik monoton</translation>
    </message>
    <message>
      <source>A spline through the log of lx that can never give a negative q.</source>
      <translation>Splin melalui logaritma lx yang tidak pernah menghasilkan q negatif.</translation>
    </message>
    <message>
      <source>Quadratic spline</source>
      <translation>Splin kuadratik</translation>
    </message>
    <message>
      <source>Parabolas through lx with matching slopes. It tends to zigzag.</source>
      <translation>Parabola melalui lx dengan kecerunan yang bersambung. Cenderung berliku-liku.</translation>
    </message>
    <message>
      <source>First slope</source>
      <translation>Kecerunan awal</translation>
    </message>
    <message>
      <source>The spline needs one slope to start from, and the paper leaves it open.</source>
      <translation>Splin memerlukan satu kecerunan awal, dan makalahnya tidak menetapkannya.</translation>
    </message>
    <message>
      <source>Least zigzag</source>
      <translation>Paling kurang berliku</translation>
    </message>
    <message>
      <source>That of the first group</source>
      <translation>Daripada kumpulan pertama</translation>
    </message>
    <message>
      <source>Standard's family</source>
      <translation>Keluarga piawai</translation>
    </message>
    <message>
      <source>The built-in standard, or a model life table. Not used when you choose a reference table.</source>
      <translation>Piawai terbina dalam, atau jadual hayat model. Tidak digunakan jika anda memilih jadual rujukan.</translation>
    </message>
    <message>
      <source>Built-in standard</source>
      <translation>Piawai terbina dalam</translation>
    </message>
    <message>
      <source>Coale-Demeny West (classic tables)</source>
      <translation>Coale-Demeny West (jadual klasik)</translation>
    </message>
    <message>
      <source>Coale-Demeny North (classic tables)</source>
      <translation>Coale-Demeny North (jadual klasik)</translation>
    </message>
    <message>
      <source>Coale-Demeny East (classic tables)</source>
      <translation>Coale-Demeny East (jadual klasik)</translation>
    </message>
    <message>
      <source>Coale-Demeny South (classic tables)</source>
      <translation>Coale-Demeny South (jadual klasik)</translation>
    </message>
    <message>
      <source>Standard's sex</source>
      <translation>Jantina piawai</translation>
    </message>
    <message>
      <source>The sex of the standard. Not used when you choose a reference table.</source>
      <translation>Jantina piawai. Tidak digunakan jika anda memilih jadual rujukan.</translation>
    </message>
    <message>
      <source>Standard's level (e0)</source>
      <translation>Aras piawai (e0)</translation>
    </message>
    <message>
      <source>The life expectancy of the standard. Automatic takes the one nearest to the data.</source>
      <translation>Jangkaan hayat piawai. Automatik mengambil yang paling hampir dengan data.</translation>
    </message>
    <message>
      <source>The standard is the built-in one: {sex}, with a life expectancy of about {level:.0f}.</source>
      <translation>Jadual piawai ialah yang terbina: {sex}, dengan jangkaan hayat kira-kira {level:.0f}.</translation>
    </message>
    <message>
      <source>The standard is a model life table, {model}: {sex}, with a life expectancy of {level:.1f}.</source>
      <translation>Piawai yang digunakan ialah jadual hayat model, {model}: {sex}, dengan jangkaan hayat {level:.1f}.</translation>
    </message>
    <message>
      <source>The standard's level must be from {low:.1f} to {high:.1f} in {model}; it is {level:.0f}.</source>
      <translation>Aras piawai mesti dari {low:.1f} hingga {high:.1f} dalam {model}; nilainya {level:.0f}.</translation>
    </message>
    <message>
      <source>The standard is the table “{name}”.</source>
      <translation>Jadual piawai ialah “{name}”.</translation>
    </message>
    <message>
      <source>“{name}” is not a table at single ages, so it cannot be a reference.</source>
      <translation>“{name}” bukan jadual umur tunggal, jadi tidak boleh menjadi rujukan.</translation>
    </message>
    <message>
      <source>The reference table “{name}” covers none of these age groups.</source>
      <translation>Jadual rujukan “{name}” tidak meliputi mana-mana kumpulan umur ini.</translation>
    </message>
    <message>
      <source>Child and adult mortality join abruptly, so the rates at ages 5-14 are doubtful. Compare the log-quadratic model.</source>
      <translation>Kematian kanak-kanak dan dewasa bersambung secara mendadak, jadi kadar pada umur 5-14 meragukan. Bandingkan dengan model log-kuadratik.</translation>
    </message>
    <message>
      <source>In this family the child mortality goes with a life expectancy of {child:.0f}, and the adult mortality with {adult:.0f}. Check both figures, or try another family.</source>
      <translation>Dalam keluarga model ini kematian kanak-kanak sepadan dengan jangkaan hayat {child:.0f}, dan kematian dewasa dengan {adult:.0f}. Semak kedua-dua angka, atau cuba keluarga lain.</translation>
    </message>
    <message>
      <source>Coale-Demeny West</source>
      <translation>Coale-Demeny West</translation>
    </message>
    <message>
      <source>Coale-Demeny North</source>
      <translation>Coale-Demeny North</translation>
    </message>
    <message>
      <source>Coale-Demeny East</source>
      <translation>Coale-Demeny East</translation>
    </message>
    <message>
      <source>Coale-Demeny South</source>
      <translation>Coale-Demeny South</translation>
    </message>
    <message>
      <source>UN General</source>
      <translation>PBB Umum</translation>
    </message>
    <message>
      <source>UN Latin American</source>
      <translation>PBB Amerika Latin</translation>
    </message>
    <message>
      <source>UN Chilean</source>
      <translation>PBB Chile</translation>
    </message>
    <message>
      <source>UN South Asian</source>
      <translation>PBB Asia Selatan</translation>
    </message>
    <message>
      <source>UN Far Eastern</source>
      <translation>PBB Timur Jauh</translation>
    </message>
    <message>
      <source>Log-quadratic</source>
      <translation>Log-kuadratik</translation>
    </message>
    <message>
      <source>extended tables</source>
      <translation>jadual lanjutan</translation>
    </message>
    <message>
      <source>classic tables</source>
      <translation>jadual klasik</translation>
    </message>
    <message>
      <source>{family} ({edition})</source>
      <translation>{family} ({edition})</translation>
    </message>
    <message>
      <source>To compare the families, the table needs deaths in at least three age groups under age 85.</source>
      <translation>Untuk membandingkan keluarga model, jadual memerlukan kematian dalam sekurang-kurangnya tiga kumpulan umur di bawah 85.</translation>
    </message>
    <message>
      <source>Most of the death rates are outside the model life tables, so the families cannot be compared.</source>
      <translation>Kebanyakan kadar kematian di luar julat jadual hayat model, jadi keluarga model tidak dapat dibandingkan.</translation>
    </message>
    <message>
      <source>At ages {ages} the rates are outside {model}. Its nearest table is used, which flatters its score.</source>
      <translation>Pada umur {ages} kadarnya di luar julat {model}. Jadual terdekatnya digunakan, maka skornya kelihatan lebih baik.</translation>
    </message>
    <message>
      <source>Most of the death rates are outside {model}, so it has no score.</source>
      <translation>Kebanyakan kadar kematian di luar julat {model}, jadi tiada skornya.</translation>
    </message>
    <message>
      <source>Ages {ages} have no deaths and are left out. With so few deaths, chance may decide the ranking.</source>
      <translation>Umur {ages} tiada kematian dan ditinggalkan. Dengan kematian sesedikit ini, kedudukan mungkin ditentukan oleh kebetulan.</translation>
    </message>
    <message>
      <source>{index} = {value} is outside {model}, where it runs from {low:.3g} to {high:.3g}.</source>
      <translation>{index} = {value} di luar julat {model}, iaitu dari {low:.3g} hingga {high:.3g}.</translation>
    </message>
    <message>
      <source>{index} = {value} does not go with the other figures: with them, {model} allows {low:.3g} to {high:.3g}.</source>
      <translation>{index} = {value} tidak sepadan dengan angka lain: dengan angka itu, {model} membenarkan {low:.3g} hingga {high:.3g}.</translation>
    </message>
    <message>
      <source>The log-quadratic model knows no excess of deaths from AIDS or war.</source>
      <translation>Model log-kuadratik tidak mengambil kira lebihan kematian akibat AIDS atau perang.</translation>
    </message>
    <message>
      <source>Adult mortality is far from what usually goes with this child mortality (k = {k:.1f}, usually within ±4). Check both figures.</source>
      <translation>Kematian dewasa jauh daripada yang lazim bagi kematian kanak-kanak ini (k = {k:.1f}, lazimnya dalam ±4). Semak kedua-dua angka.</translation>
    </message>
    <message>
      <source>The logit fit needs at least three ages under 100 by which some, but not all, have died.</source>
      <translation>Penyuaian logit memerlukan sekurang-kurangnya tiga umur di bawah 100 apabila sebahagian, tetapi bukan semua, telah meninggal.</translation>
    </message>
    <message>
      <source>β is {beta:.2f}, outside 0.8 to 1.25: the standard's age pattern is not like this table's.</source>
      <translation>β ialah {beta:.2f}, di luar 0.8 hingga 1.25: corak umur piawai tidak seperti jadual ini.</translation>
    </message>
    <message>
      <source>The table starts at age {age}. Its survivors are taken to be out of {births:,.0f} born.</source>
      <translation>Jadual bermula pada umur {age}. Bilangan yang masih hidup dianggap daripada {births:,.0f} kelahiran.</translation>
    </message>
    <message>
      <source>The table starts at age {age}, so survival is counted from that age, in the standard too. α and β cannot be compared with those of a table from birth.</source>
      <translation>Jadual bermula pada umur {age}, jadi kebarangkalian hidup dikira dari umur itu, juga dalam piawai. α dan β tidak boleh dibandingkan dengan nilai jadual yang bermula dari lahir.</translation>
    </message>
    <message>
      <source>Give at least one of 1q0, 5q0, 45q15, 35q15 and e0.</source>
      <translation>Berikan sekurang-kurangnya satu daripada 1q0, 5q0, 45q15, 35q15 dan e0.</translation>
    </message>
    <message>
      <source>“{index}” is not one of 1q0, 5q0, 45q15, 35q15 and e0.</source>
      <translation>“{index}” bukan salah satu daripada 1q0, 5q0, 45q15, 35q15 dan e0.</translation>
    </message>
    <message>
      <source>{index} must be a number above 0.</source>
      <translation>{index} mestilah nombor melebihi 0.</translation>
    </message>
    <message>
      <source>{index} is a probability, between 0 and 1. If {value} is per thousand, give {meant}.</source>
      <translation>{index} ialah kebarangkalian, antara 0 dan 1. Jika {value} ialah per seribu, berikan {meant}.</translation>
    </message>
    <message>
      <source>1q0 = {q1} must be less than 5q0 = {q5}, which includes the deaths of infants.</source>
      <translation>1q0 = {q1} mesti lebih kecil daripada 5q0 = {q5}, yang merangkumi kematian bayi.</translation>
    </message>
    <message>
      <source>1q0 and 5q0 together say no more about adults than one of them. Give only one, or add 45q15, 35q15 or e0.</source>
      <translation>1q0 dan 5q0 bersama tidak memberi maklumat lebih tentang orang dewasa berbanding salah satunya. Berikan satu sahaja, atau tambah 45q15, 35q15 atau e0.</translation>
    </message>
    <message>
      <source>{index} and {other} would both fix adult mortality. Leave one out.</source>
      <translation>{index} dan {other} kedua-duanya akan menentukan kematian dewasa. Tinggalkan salah satu.</translation>
    </message>
    <message>
      <source>1q0 is {share:.0%} of 5q0, which is unusual. Check both figures.</source>
      <translation>1q0 ialah {share:.0%} daripada 5q0, yang tidak lazim. Semak kedua-dua angka.</translation>
    </message>
    <message>
      <source>At this level the editions of the Coale-Demeny tables differ: {model} gives a life expectancy of {e0:.1f}.</source>
      <translation>Pada aras ini edisi jadual Coale-Demeny berbeza: {model} memberi jangkaan hayat {e0:.1f}.</translation>
    </message>
    <message>
      <source>The file cannot be opened: {reason}.</source>
      <translation>Fail tidak dapat dibuka: {reason}.</translation>
    </message>
    <message>
      <source>Both sexes</source>
      <translation>Kedua-duanya</translation>
    </message>
    <message>
      <source>Female</source>
      <translation>Perempuan</translation>
    </message>
    <message>
      <source>Male</source>
      <translation>Lelaki</translation>
    </message>
    <message>
      <source>Death rates (nmx)</source>
      <translation>Kadar kematian (nmx)</translation>
    </message>
    <message>
      <source>Survivors (lx)</source>
      <translation>Bilangan yang hidup (lx)</translation>
    </message>
    <message>
      <source>Life-table deaths (dx)</source>
      <translation>Kematian dalam jadual (dx)</translation>
    </message>
    <message>
      <source>Deaths alone</source>
      <translation>Kematian sahaja</translation>
    </message>
    <message>
      <source>A life table needs at least three age groups with data; there are {count}.</source>
      <translation>Jadual hayat memerlukan sekurang-kurangnya tiga kumpulan umur yang berdata; yang ada {count}.</translation>
    </message>
    <message>
      <source>Ages must be whole numbers from 0 to {top} that rise from row to row.</source>
      <translation>Umur mesti nombor bulat dari 0 hingga {top} yang meningkat dari baris ke baris.</translation>
    </message>
    <message>
      <source>Column {name} must have one value for each of the {count} age groups.</source>
      <translation>Lajur {name} mesti mempunyai satu nilai bagi setiap satu daripada {count} kumpulan umur.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the cell is empty. Type a number (0 if there are none).</source>
      <translation>Umur {group}, {name}: sel kosong. Taip nombor (0 jika tiada).</translation>
    </message>
    <message>
      <source>From age {group}, {name}: {count} cells are empty. Type a number in each (0 if there are none).</source>
      <translation>Mulai umur {group}, {name}: {count} sel masih kosong. Taip nombor dalam setiap sel (0 jika tiada).</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {value} is negative.</source>
      <translation>Umur {group}, {name}: {value} negatif.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {value} is too large to be right.</source>
      <translation>Umur {group}, {name}: {value} terlalu besar.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {value} is above 1, but a probability lies between 0 and 1.</source>
      <translation>Umur {group}, {name}: {value} melebihi 1, sedangkan kebarangkalian terletak antara 0 dengan 1.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: a probability of 1 leaves nobody alive, yet older groups have values.</source>
      <translation>Umur {group}, {name}: kebarangkalian 1 bermaksud tiada yang hidup, tetapi kumpulan yang lebih tua mempunyai nilai.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: survivors rise to {value}, but they can only fall with age.</source>
      <translation>Umur {group}, {name}: bilangan yang hidup naik kepada {value}, sedangkan hanya boleh turun mengikut umur.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: this gives {value:.3g} deaths per person a year, which is impossible. Check the unit, the years covered, and that the columns are not swapped.</source>
      <translation>Umur {group}, {name}: hasilnya {value:.3g} kematian seorang setahun, yang mustahil. Semak unit, bilangan tahun, dan sama ada lajur tertukar.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: there are deaths but no population.</source>
      <translation>Umur {group}, {name}: ada kematian tetapi tiada penduduk.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {value} lies outside the width of the group.</source>
      <translation>Umur {group}, {name}: {value} berada di luar lebar kumpulan.</translation>
    </message>
    <message>
      <source>Nobody dies before the last age group, so there is no mortality to describe.</source>
      <translation>Tiada kematian sebelum kumpulan umur terakhir, jadi tiada mortaliti untuk dihuraikan.</translation>
    </message>
    <message>
      <source>{name} must be a number above 0, not {value}.</source>
      <translation>{name} mesti nombor melebihi 0, bukan {value}.</translation>
    </message>
    <message>
      <source>Completeness is a share from 0.05 to 1, not {value}.</source>
      <translation>Kelengkapan ialah pecahan dari 0.05 hingga 1, bukan {value}.</translation>
    </message>
    <message>
      <source>There are {births} births but {deaths} infant deaths. Births must be the larger.</source>
      <translation>Terdapat {births} kelahiran tetapi {deaths} kematian bayi. Kelahiran mesti lebih banyak.</translation>
    </message>
    <message>
      <source>The open group's rate</source>
      <translation>Kadar kumpulan terbuka</translation>
    </message>
    <message>
      <source>Population size</source>
      <translation>Saiz penduduk</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Tahun</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {textbook:.1f} years by the textbook rule for {group}, e = 1 / m, which assumes a stationary population. Allowing for the ages within that group gives {corrected:.1f} (--open-rule corrected).</source>
      <translation>Jangkaan hayat pada umur {age} ialah {textbook:.1f} tahun mengikut peraturan buku teks bagi {group}, e = 1 / m, yang mengandaikan penduduk pegun. Jika susunan umur dalam kumpulan itu diambil kira, hasilnya {corrected:.1f} (--open-rule corrected).</translation>
    </message>
    <message>
      <source>The rate at {group} is corrected for the ages within that group. Life expectancy at age {age} is then {corrected:.1f} years in the abridged table; the textbook rule, e = 1 / m, gives {textbook:.1f}.</source>
      <translation>Kadar kematian pada {group} dibetulkan mengikut susunan umur dalam kumpulan itu. Jangkaan hayat pada umur {age} menjadi {corrected:.1f} tahun dalam jadual ringkas; peraturan buku teks, e = 1 / m, memberikan {textbook:.1f}.</translation>
    </message>
    <message>
      <source>So few died at {age}+ that people would live longer there than anywhere known. Life expectancy at that age is held at {years:.1f} years. Deaths may be missing, or ages overstated.</source>
      <translation>Kematian pada umur {age}+ begitu sedikit sehingga orang akan hidup lebih lama daripada di mana-mana. Jangkaan hayat pada umur itu dihadkan pada {years:.1f} tahun. Mungkin ada kematian yang tertinggal, atau umur dilebih-lebihkan.</translation>
    </message>
    <message>
      <source>Method {method} has no option “{name}”. It has: {choices}.</source>
      <translation>Kaedah {method} tiada pilihan “{name}”. Yang ada: {choices}.</translation>
    </message>
    <message>
      <source>{name} must be a whole number, not “{value}”.</source>
      <translation>{name} mesti nombor bulat, bukan “{value}”.</translation>
    </message>
    <message>
      <source>{name} must be a number, not “{value}”.</source>
      <translation>{name} mesti nombor, bukan “{value}”.</translation>
    </message>
    <message>
      <source>The interest rate must lie between 0 and 0.3, not {value}. Write 6% as 0.06, or with its % sign.</source>
      <translation>Kadar faedah mesti antara 0 dan 0.3, bukan {value}. Tulis 6% sebagai 0.06, atau dengan tanda %.</translation>
    </message>
    <message>
      <source>Last age</source>
      <translation>Umur terakhir</translation>
    </message>
    <message>
      <source>The age of the complete table's last, open row.</source>
      <translation>Umur pada baris terakhir yang terbuka dalam jadual lengkap.</translation>
    </message>
    <message>
      <source>Closing law</source>
      <translation>Hukum penutup</translation>
    </message>
    <message>
      <source>The law for the ages from the open group on. It is made to agree with that group's rate, if known.</source>
      <translation>Hukum bagi umur mulai kumpulan terbuka. Diselaraskan dengan kadar kumpulan itu, jika diketahui.</translation>
    </message>
    <message>
      <source>Simulated tables</source>
      <translation>Jadual simulasi</translation>
    </message>
    <message>
      <source>How many tables to simulate for the 95% intervals of a method that has none of its own.</source>
      <translation>Bilangan jadual yang disimulasikan untuk selang 95% bagi kaedah yang tiada selang sendiri.</translation>
    </message>
    <message>
      <source>Borrow between places</source>
      <translation>Pinjam maklumat antara tempat</translation>
    </message>
    <message>
      <source>Each place also leans on the other places, sexes and periods, as far as the data show them to be alike.</source>
      <translation>Setiap tempat turut bersandar pada tempat, jantina dan tempoh lain, setakat data menunjukkan persamaannya.</translation>
    </message>
    <message>
      <source>Join at age</source>
      <translation>Sambung pada umur</translation>
    </message>
    <message>
      <source>The age at which the second method takes over.</source>
      <translation>Umur apabila kaedah kedua mengambil alih.</translation>
    </message>
    <message>
      <source>Blend over (years)</source>
      <translation>Peralihan (tahun)</translation>
    </message>
    <message>
      <source>The span over which one curve fades into the other.</source>
      <translation>Julat umur tempat satu lengkung beralih kepada yang lain.</translation>
    </message>
    <message>
      <source>Rate (recommended)</source>
      <translation>Kadar (disyorkan)</translation>
    </message>
    <message>
      <source>Deaths over person-years, turned into q like any other rate.</source>
      <translation>Kematian dibahagi tahun-orang, ditukar kepada q seperti kadar lain.</translation>
    </message>
    <message>
      <source>General case</source>
      <translation>Kes umum</translation>
    </message>
    <message>
      <source>Takes a rate for a probability: q is too high at old ages, and can pass 1.</source>
      <translation>Menganggap kadar sebagai kebarangkalian: q terlalu tinggi pada umur tua, dan boleh melebihi 1.</translation>
    </message>
    <message>
      <source>Special case A</source>
      <translation>Kes khas A</translation>
    </message>
    <message>
      <source>Gives too low a q unless everyone is watched through the whole age group.</source>
      <translation>q terlalu rendah kecuali semua orang dicerap sepanjang kumpulan umur.</translation>
    </message>
    <message>
      <source>Special case B</source>
      <translation>Kes khas B</translation>
    </message>
    <message>
      <source>Gives too low a q unless everyone stays to the end of the age group.</source>
      <translation>q terlalu rendah kecuali semua orang dicerap hingga akhir kumpulan umur.</translation>
    </message>
    <message>
      <source>Special case C</source>
      <translation>Kes khas C</translation>
    </message>
    <message>
      <source>Gives too low a q unless everyone enters at the start of the age group.</source>
      <translation>q terlalu rendah kecuali semua orang masuk pada awal kumpulan umur.</translation>
    </message>
    <message>
      <source>Hoem</source>
      <translation>Hoem</translation>
    </message>
    <message>
      <source>Exposes each person to the planned end of observation.</source>
      <translation>Setiap orang dikira hingga akhir cerapan yang dirancang.</translation>
    </message>
    <message>
      <source>Actuarial</source>
      <translation>Aktuari</translation>
    </message>
    <message>
      <source>Exposes each person who dies to the end of the age group.</source>
      <translation>Setiap orang yang meninggal dikira hingga akhir kumpulan umur.</translation>
    </message>
    <message>
      <source>Andreev-Kingkade</source>
      <translation>Andreev-Kingkade</translation>
    </message>
    <message>
      <source>The table's own, else Greville</source>
      <translation>Daripada jadual, atau Greville</translation>
    </message>
    <message>
      <source>Greville</source>
      <translation>Greville</translation>
    </message>
    <message>
      <source>Half the interval</source>
      <translation>Separuh selang</translation>
    </message>
    <message>
      <source>Constant hazard</source>
      <translation>Daya mortaliti malar</translation>
    </message>
    <message>
      <source>Reed-Merrell</source>
      <translation>Reed-Merrell</translation>
    </message>
    <message>
      <source>e = 1 / m</source>
      <translation>e = 1 / m</translation>
    </message>
    <message>
      <source>Corrected for the ages within it</source>
      <translation>Dibetulkan mengikut susunan umur di dalamnya</translation>
    </message>
    <message>
      <source>There is no country “{name}”. Give its English name or its ISO code, such as IDN.</source>
      <translation>Tiada negara “{name}”. Berikan namanya dalam bahasa Inggeris atau kod ISO-nya, misalnya IDN.</translation>
    </message>
    <message>
      <source>There is no country “{name}”. Did you mean: {near}?</source>
      <translation>Tiada negara “{name}”. Adakah anda maksudkan: {near}?</translation>
    </message>
    <message>
      <source>Nothing is borrowed: only the recommended method does that, and not when it is adjusted or joined to another.</source>
      <translation>Tiada maklumat dipinjam: hanya kaedah yang disyorkan melakukannya, dan bukan apabila dilaraskan atau disambung dengan kaedah lain.</translation>
    </message>
    <message>
      <source>Click a row to use that method.</source>
      <translation>Klik satu baris untuk menggunakan kaedah itu.</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Skor</translation>
    </message>
    <message>
      <source>The held-out error and the record together, with no credit for ages left out. Lower is better.</source>
      <translation>Gabungan ralat ujian dan rekod prestasi; umur yang tidak diliputi tidak memberi kelebihan. Lebih kecil lebih baik.</translation>
    </message>
    <message>
      <source>Misfit %</source>
      <translation>Beza %</translation>
    </message>
    <message>
      <source>The typical relative error on abridging again, beyond chance.</source>
      <translation>Ralat relatif lazim selepas diringkaskan semula, di luar faktor kebetulan.</translation>
    </message>
    <message>
      <source>Shape %</source>
      <translation>Bentuk %</translation>
    </message>
    <message>
      <source>How far the yearly changes in q depart from those of national tables.</source>
      <translation>Sejauh mana perubahan tahunan q menyimpang daripada jadual kebangsaan.</translation>
    </message>
    <message>
      <source>Roughness %</source>
      <translation>Kekasaran %</translation>
    </message>
    <message>
      <source>The typical third difference of ln μ. Lower is smoother.</source>
      <translation>Beza ketiga ln μ yang lazim. Lebih kecil lebih licin.</translation>
    </message>
    <message>
      <source>Total error</source>
      <translation>Jumlah ralat</translation>
    </message>
    <message>
      <source>The sum over age groups of 100 × |fitted nqx − nqx|.</source>
      <translation>Jumlah 100 × |nqx suaian − nqx| bagi semua kumpulan umur.</translation>
    </message>
    <message>
      <source>Ages covered</source>
      <translation>Liputan umur</translation>
    </message>
    <message>
      <source>The share of ages that the method itself supplies.</source>
      <translation>Bahagian umur yang dihasilkan oleh kaedah itu sendiri.</translation>
    </message>
    <message>
      <source>e0 − benchmark</source>
      <translation>e0 − penanda aras</translation>
    </message>
    <message>
      <source>How far e0 lies from the benchmark that you gave.</source>
      <translation>Jarak e0 dari penanda aras yang anda berikan.</translation>
    </message>
    <message>
      <source>Deviance</source>
      <translation>Devians</translation>
    </message>
    <message>
      <source>The Poisson deviance. By chance it is near the number of groups.</source>
      <translation>Devians Poisson. Secara kebetulan sahaja, nilainya hampir dengan bilangan kumpulan.</translation>
    </message>
    <message>
      <source>Criterion 6.1</source>
      <translation>Kriteria 6.1</translation>
    </message>
    <message>
      <source>The sum of squared differences from the true q.</source>
      <translation>Hasil tambah kuasa dua beza daripada q sebenar.</translation>
    </message>
    <message>
      <source>Criterion 6.2</source>
      <translation>Kriteria 6.2</translation>
    </message>
    <message>
      <source>The sum of squared relative differences from the true q.</source>
      <translation>Hasil tambah kuasa dua beza relatif daripada q sebenar.</translation>
    </message>
    <message>
      <source>Criterion 6.3</source>
      <translation>Kriteria 6.3</translation>
    </message>
    <message>
      <source>Squared differences over their binomial variances.</source>
      <translation>Kuasa dua beza dibahagi varians binomialnya.</translation>
    </message>
    <message>
      <source>Held out %</source>
      <translation>Ralat ujian %</translation>
    </message>
    <message>
      <source>The error in predicting what the method was not shown, at its own ages. It includes chance.</source>
      <translation>Ralat dalam meramal data yang tidak ditunjukkan kepada kaedah, pada umur yang dihasilkannya sendiri. Termasuk faktor kebetulan.</translation>
    </message>
    <message>
      <source>Record %</source>
      <translation>Rekod prestasi %</translation>
    </message>
    <message>
      <source>The method's usual error at its own ages, on national tables and on places of this size.</source>
      <translation>Ralat lazim kaedah pada umur yang dihasilkannya sendiri, pada jadual kebangsaan dan di tempat sebesar ini.</translation>
    </message>
    <message>
      <source>True error %</source>
      <translation>Ralat sebenar %</translation>
    </message>
    <message>
      <source>The typical relative difference from the true q, with no credit for ages left out.</source>
      <translation>Beza relatif lazim daripada q sebenar; umur yang tidak diliputi tidak memberi kelebihan.</translation>
    </message>
    <message>
      <source>Ranked by</source>
      <translation>Asas kedudukan</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Urutan</translation>
    </message>
    <message>
      <source>By the true table if there is one, else by the score.</source>
      <translation>Mengikut jadual sebenar jika ada; jika tiada, mengikut skor.</translation>
    </message>
    <message>
      <source>Rises</source>
      <translation>Naik</translation>
    </message>
    <message>
      <source>Whether q rises in every year from age 35.</source>
      <translation>Sama ada q naik setiap tahun mulai umur 35.</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Masalah</translation>
    </message>
    <message>
      <source>Why the method gave no table.</source>
      <translation>Sebab kaedah tidak menghasilkan jadual.</translation>
    </message>
    <message>
      <source>100 × |fitted nqx − nqx|</source>
      <translation>100 × |nqx suaian − nqx|</translation>
    </message>
    <message>
      <source>Children ever born and surviving</source>
      <translation>Anak lahir hidup dan masih hidup</translation>
    </message>
    <message>
      <source>Mothers or fathers alive</source>
      <translation>Ibu atau bapa masih hidup</translation>
    </message>
    <message>
      <source>One or two figures of mortality</source>
      <translation>Satu atau dua angka mortaliti</translation>
    </message>
    <message>
      <source>Second census</source>
      <translation>Banci kedua</translation>
    </message>
    <message>
      <source>The people at a later census. Population is then the first.</source>
      <translation>Penduduk pada banci berikutnya. Lajur Penduduk pula menjadi banci pertama.</translation>
    </message>
    <message>
      <source>Net migrants</source>
      <translation>Migran bersih</translation>
    </message>
    <message>
      <source>Arrivals less departures between two censuses, over the same years as the deaths.</source>
      <translation>Yang datang tolak yang pergi di antara dua banci, sepanjang tahun yang sama dengan kematian.</translation>
    </message>
    <message>
      <source>Women</source>
      <translation>Wanita</translation>
    </message>
    <message>
      <source>All women of this age, whether or not they have married or given birth.</source>
      <translation>Semua wanita pada umur ini, sama ada pernah berkahwin atau bersalin ataupun tidak.</translation>
    </message>
    <message>
      <source>Ever born</source>
      <translation>Lahir hidup</translation>
    </message>
    <message>
      <source>Their children ever born alive: the total, or the mean per woman.</source>
      <translation>Anak mereka yang pernah dilahirkan hidup: jumlahnya, atau purata bagi setiap wanita.</translation>
    </message>
    <message>
      <source>Surviving</source>
      <translation>Masih hidup</translation>
    </message>
    <message>
      <source>Those of the children who are still alive.</source>
      <translation>Anak-anak itu yang masih hidup.</translation>
    </message>
    <message>
      <source>Children dead</source>
      <translation>Anak meninggal</translation>
    </message>
    <message>
      <source>Those of the children who have died.</source>
      <translation>Anak-anak itu yang telah meninggal.</translation>
    </message>
    <message>
      <source>Share dead</source>
      <translation>Perkadaran meninggal</translation>
    </message>
    <message>
      <source>The children who have died, as a share of those ever born.</source>
      <translation>Anak yang telah meninggal, sebagai perkadaran daripada yang lahir hidup.</translation>
    </message>
    <message>
      <source>Last year's births</source>
      <translation>Kelahiran setahun terakhir</translation>
    </message>
    <message>
      <source>Births in the 12 months before the enquiry. They give the mean age at childbearing.</source>
      <translation>Kelahiran dalam 12 bulan sebelum penghitungan. Angka ini memberikan purata umur bersalin.</translation>
    </message>
    <message>
      <source>Respondents</source>
      <translation>Responden</translation>
    </message>
    <message>
      <source>The people of this age who were asked whether the parent is alive.</source>
      <translation>Orang pada umur ini yang ditanya sama ada ibu atau bapanya masih hidup.</translation>
    </message>
    <message>
      <source>Do not know</source>
      <translation>Tidak tahu</translation>
    </message>
    <message>
      <source>Those of the respondents who do not know. They are left out.</source>
      <translation>Responden yang tidak tahu. Mereka tidak dikira.</translation>
    </message>
    <message>
      <source>Mother alive</source>
      <translation>Ibu masih hidup</translation>
    </message>
    <message>
      <source>Those whose mother is alive: their number or their share.</source>
      <translation>Mereka yang ibunya masih hidup: bilangan atau perkadarannya.</translation>
    </message>
    <message>
      <source>Mother dead</source>
      <translation>Ibu meninggal</translation>
    </message>
    <message>
      <source>Those whose mother has died: their number or their share.</source>
      <translation>Mereka yang ibunya telah meninggal: bilangan atau perkadarannya.</translation>
    </message>
    <message>
      <source>Father alive</source>
      <translation>Bapa masih hidup</translation>
    </message>
    <message>
      <source>Those whose father is alive: their number or their share.</source>
      <translation>Mereka yang bapanya masih hidup: bilangan atau perkadarannya.</translation>
    </message>
    <message>
      <source>Father dead</source>
      <translation>Bapa meninggal</translation>
    </message>
    <message>
      <source>Those whose father has died: their number or their share.</source>
      <translation>Mereka yang bapanya telah meninggal: bilangan atau perkadarannya.</translation>
    </message>
    <message>
      <source>The probability of dying before age 1.</source>
      <translation>Kebarangkalian mati sebelum umur 1.</translation>
    </message>
    <message>
      <source>The probability of dying before age 5.</source>
      <translation>Kebarangkalian mati sebelum umur 5.</translation>
    </message>
    <message>
      <source>The probability that someone aged 15 dies before 60.</source>
      <translation>Kebarangkalian orang berumur 15 mati sebelum umur 60.</translation>
    </message>
    <message>
      <source>The probability that someone aged 15 dies before 50.</source>
      <translation>Kebarangkalian seseorang berumur 15 mati sebelum umur 50.</translation>
    </message>
    <message>
      <source>Life expectancy at birth.</source>
      <translation>Jangkaan hayat ketika lahir.</translation>
    </message>
    <message>
      <source>Only deaths with one population, or a life table, can be abridged.</source>
      <translation>Hanya kematian dengan satu data penduduk, atau jadual hayat, boleh diringkaskan.</translation>
    </message>
    <message>
      <source>Only a table at single ages, over 20 years or more, can be abridged.</source>
      <translation>Hanya jadual umur tunggal yang meliputi 20 tahun atau lebih boleh diringkaskan.</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Tempat</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Tempoh</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Kumpulan</translation>
    </message>
    <message>
      <source>Pooled</source>
      <translation>Gabungan</translation>
    </message>
    <message>
      <source>Life expectancy</source>
      <translation>Jangkaan hayat</translation>
    </message>
    <message>
      <source>Life expectancy at 60</source>
      <translation>Jangkaan hayat pada umur 60</translation>
    </message>
    <message>
      <source>Life expectancy at 65</source>
      <translation>Jangkaan hayat pada umur 65</translation>
    </message>
    <message>
      <source>Deaths before age 1, per 1,000</source>
      <translation>Kematian sebelum umur 1, per 1,000</translation>
    </message>
    <message>
      <source>Deaths before age 5, per 1,000</source>
      <translation>Kematian sebelum umur 5, per 1,000</translation>
    </message>
    <message>
      <source>Deaths from 15 to 60, per 1,000</source>
      <translation>Kematian umur 15 hingga 60, per 1,000</translation>
    </message>
    <message>
      <source>More deaths</source>
      <translation>Lebih banyak kematian</translation>
    </message>
    <message>
      <source>Fewer deaths</source>
      <translation>Kurang kematian</translation>
    </message>
    <message>
      <source>Likely under-registered</source>
      <translation>Mungkin kurang didaftarkan</translation>
    </message>
    <message>
      <source>The plausible ranks by life expectancy, among the places of its level, sex and period. Rank 1 lives longest.</source>
      <translation>Urutan yang munasabah mengikut jangkaan hayat, antara tempat dengan peringkat, jantina dan tempoh yang sama. Urutan 1 paling panjang hayat.</translation>
    </message>
    <message>
      <source>SMR</source>
      <translation>SMR</translation>
    </message>
    <message>
      <source>The standardised mortality ratio: its deaths over those expected at the death rates of the whole.</source>
      <translation>Nisbah kematian terpiawai: kematiannya dibahagi kematian dijangka pada kadar kematian gabungan.</translation>
    </message>
    <message>
      <source>SMR low</source>
      <translation>SMR bawah</translation>
    </message>
    <message>
      <source>The lower limit of the 95% interval.</source>
      <translation>Had bawah selang 95%.</translation>
    </message>
    <message>
      <source>SMR high</source>
      <translation>SMR atas</translation>
    </message>
    <message>
      <source>The upper limit of the 95% interval.</source>
      <translation>Had atas selang 95%.</translation>
    </message>
    <message>
      <source>Best rank</source>
      <translation>Urutan terbaik</translation>
    </message>
    <message>
      <source>Worst rank</source>
      <translation>Urutan terburuk</translation>
    </message>
    <message>
      <source>Out of</source>
      <translation>Daripada</translation>
    </message>
    <message>
      <source>Expected deaths</source>
      <translation>Kematian dijangka</translation>
    </message>
    <message>
      <source>The deaths that it would register at the death rates of the whole.</source>
      <translation>Kematian yang akan didaftarkan di situ pada kadar kematian gabungan.</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Dapatan</translation>
    </message>
    <message>
      <source>Given only where chance cannot explain the difference.</source>
      <translation>Diberi hanya jika perbezaannya tidak dapat dijelaskan oleh kebetulan.</translation>
    </message>
    <message>
      <source>{level}, totals</source>
      <translation>{level}, jumlah</translation>
    </message>
    <message>
      <source>All places together</source>
      <translation>Gabungan semua tempat</translation>
    </message>
    <message>
      <source>0, 1-4, 5-9, … 85+</source>
      <translation>0, 1-4, 5-9, … 85+</translation>
    </message>
    <message>
      <source>0, 1-4, 5-9, … 75+</source>
      <translation>0, 1-4, 5-9, … 75+</translation>
    </message>
    <message>
      <source>0, 1-4, 5-9, … 100+</source>
      <translation>0, 1-4, 5-9, … 100+</translation>
    </message>
    <message>
      <source>0-4, 5-9, … 75+</source>
      <translation>0-4, 5-9, … 75+</translation>
    </message>
    <message>
      <source>0, 1-4, 5-14, 15-24, … 85+</source>
      <translation>0, 1-4, 5-14, 15-24, … 85+</translation>
    </message>
    <message>
      <source>Single ages, 0 to 100+</source>
      <translation>Umur tunggal, 0 hingga 100+</translation>
    </message>
    <message>
      <source>Family</source>
      <translation>Keluarga</translation>
    </message>
    <message>
      <source>The family of model life tables.</source>
      <translation>Keluarga jadual hayat model.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tarikh</translation>
    </message>
    <message>
      <source>The time to which the estimate refers.</source>
      <translation>Masa yang dirujuk oleh anggaran ini.</translation>
    </message>
    <message>
      <source>Mothers' age</source>
      <translation>Umur ibu</translation>
    </message>
    <message>
      <source>The age group of the women.</source>
      <translation>Kumpulan umur wanita.</translation>
    </message>
    <message>
      <source>The age of children that this group of mothers tells of.</source>
      <translation>Umur anak yang diwakili oleh kumpulan ibu ini.</translation>
    </message>
    <message>
      <source>The probability of dying between birth and age x.</source>
      <translation>Kebarangkalian mati antara lahir dan umur x.</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Umur</translation>
    </message>
    <message>
      <source>The age group of the respondents.</source>
      <translation>Kumpulan umur responden.</translation>
    </message>
    <message>
      <source>Survival</source>
      <translation>Kemandirian</translation>
    </message>
    <message>
      <source>Of women from age 25, or men from 35, for as many years as the respondents' age group ends at.</source>
      <translation>Bagi wanita sejak umur 25, atau lelaki sejak 35, selama tahun sebanyak had atas kumpulan umur responden.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Kelengkapan</translation>
    </message>
    <message>
      <source>The share of adults' deaths that is registered.</source>
      <translation>Perkadaran kematian orang dewasa yang didaftarkan.</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Liputan</translation>
    </message>
    <message>
      <source>How complete the first census is, relative to the second.</source>
      <translation>Sejauh mana lengkapnya banci pertama, berbanding yang kedua.</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>Pertumbuhan</translation>
    </message>
    <message>
      <source>The yearly growth rate of the stable population.</source>
      <translation>Kadar pertumbuhan tahunan penduduk stabil.</translation>
    </message>
    <message>
      <source>Open group's ex</source>
      <translation>ex kumpulan terbuka</translation>
    </message>
    <message>
      <source>The life expectancy taken for the open group.</source>
      <translation>Jangkaan hayat yang digunakan bagi kumpulan terbuka.</translation>
    </message>
    <message>
      <source>How far the life expectancies that the age groups imply lie from their median, in years. Lower is better.</source>
      <translation>Sejauh mana jangkaan hayat yang tersirat daripada setiap kumpulan umur berada dari mediannya, dalam tahun. Lebih kecil lebih baik.</translation>
    </message>
    <message>
      <source>The median of the life expectancies that the age groups imply.</source>
      <translation>Median jangkaan hayat yang tersirat daripada kumpulan-kumpulan umur.</translation>
    </message>
    <message>
      <source>Under 10</source>
      <translation>Bawah 10</translation>
    </message>
    <message>
      <source>The score for the ages under 10.</source>
      <translation>Skor bagi umur di bawah 10.</translation>
    </message>
    <message>
      <source>From 10</source>
      <translation>Mulai 10</translation>
    </message>
    <message>
      <source>The score for the ages from 10 on.</source>
      <translation>Skor bagi umur 10 ke atas.</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Jurang</translation>
    </message>
    <message>
      <source>The median under age 10, less that from 10 on.</source>
      <translation>Median di bawah umur 10, tolak median mulai umur 10.</translation>
    </message>
    <message>
      <source>The level in Brass's logit fit to the family. Higher is more mortality.</source>
      <translation>Aras dalam pemadanan logit Brass terhadap keluarga ini. Lebih tinggi bermakna lebih banyak mortaliti.</translation>
    </message>
    <message>
      <source>The slope in that fit. Above 1, adults fare worse than in the family.</source>
      <translation>Kecerunan dalam pemadanan itu. Melebihi 1, keadaan orang dewasa lebih buruk daripada dalam keluarga ini.</translation>
    </message>
    <message>
      <source>The column “{name}” does not belong with this kind of data: {kind}. Mark it as not used.</source>
      <translation>Lajur “{name}” tidak tergolong dalam jenis data ini: {kind}. Tandakan sebagai tidak digunakan.</translation>
    </message>
    <message>
      <source>The column “{name}” has no figures yet.</source>
      <translation>Lajur “{name}” belum mengandungi angka.</translation>
    </message>
    <message>
      <source>No column holds “{name}”. Add it, or say which one does.</source>
      <translation>Tiada lajur yang mengandungi “{name}”. Tambahkannya, atau nyatakan lajur yang mana.</translation>
    </message>
    <message>
      <source>Age {group}: this method needs five-year groups in order, with none missing, such as {usual}.</source>
      <translation>Umur {group}: kaedah ini memerlukan kumpulan lima tahun yang berturutan dan lengkap, seperti {usual}.</translation>
    </message>
    <message>
      <source>This method needs figures for at least {count} age groups within {ages}.</source>
      <translation>Kaedah ini memerlukan angka bagi sekurang-kurangnya {count} kumpulan umur dalam {ages}.</translation>
    </message>
    <message>
      <source>The method uses only ages {ages}, so these rows were left out: {groups}.</source>
      <translation>Kaedah ini hanya menggunakan umur {ages}, maka baris berikut tidak digunakan: {groups}.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} and {surviving} surviving do not agree with {born} ever born.</source>
      <translation>Umur {group}, {name}: {given} dan {surviving} yang masih hidup tidak sepadan dengan {born} yang lahir hidup.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} is more than were ever born.</source>
      <translation>Umur {group}, {name}: {given} melebihi bilangan yang lahir hidup.</translation>
    </message>
    <message>
      <source>The children were read as means per woman.</source>
      <translation>Bilangan anak dibaca sebagai purata bagi setiap wanita.</translation>
    </message>
    <message>
      <source>Last year's births give a mean age at childbearing of {age:.1f}.</source>
      <translation>Kelahiran setahun terakhir memberikan purata umur bersalin {age:.1f}.</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Write it like 2020-09-15, or 2020-09.</source>
      <translation>“{text}” bukan tarikh. Tulis seperti 2020-09-15, atau 2020-09.</translation>
    </message>
    <message>
      <source>No date was given for this enquiry, so its own year was taken: {date:.1f} (--date).</source>
      <translation>Tarikh penghitungan ini tidak diberikan, maka tahunnya sendiri digunakan: {date:.1f} (--date).</translation>
    </message>
    <message>
      <source>The enquiry is dated {text}, but the table says that it is of {year:.0f}.</source>
      <translation>Penghitungan bertarikh {text}, tetapi jadualnya menyebut tahun {year:.0f}.</translation>
    </message>
    <message>
      <source>Edition</source>
      <translation>Edisi</translation>
    </message>
    <message>
      <source>{model} fits best, at a life expectancy of about {e0:.1f}.</source>
      <translation>{model} paling sepadan, pada jangkaan hayat kira-kira {e0:.1f}.</translation>
    </message>
    <message>
      <source>No family fits well: even in the best, the ages disagree by {score:.1f} years on average.</source>
      <translation>Tiada keluarga yang sepadan: dalam yang terbaik pun, antara umur berbeza purata {score:.1f} tahun.</translation>
    </message>
    <message>
      <source>Against Brass's general standard, α is {alpha:.5f} and β is {beta:.5f}.</source>
      <translation>Terhadap piawai am Brass, α ialah {alpha:.5f} dan β ialah {beta:.5f}.</translation>
    </message>
    <message>
      <source>From age {age}, the registered deaths are corrected for a completeness of {share:.1%}, by {method} on ages {first} to {last}. The intervals do not allow for error in that figure.</source>
      <translation>Mulai umur {age}, kematian berdaftar dibetulkan bagi kelengkapan {share:.1%}, dengan {method} pada umur {first} hingga {last}. Selang tidak mengambil kira ralat angka itu.</translation>
    </message>
    <message>
      <source>From age {age}, the deaths are taken as they were registered.</source>
      <translation>Mulai umur {age}, kematian digunakan seperti yang didaftarkan.</translation>
    </message>
    <message>
      <source>The deaths are set against the mean of the two censuses, and taken as complete (--correct).</source>
      <translation>Kematian dibandingkan dengan purata kedua-dua banci, dan dianggap lengkap (--correct).</translation>
    </message>
    <message>
      <source>Deaths under age 5 are taken as registered. They are usually missed more often than adults', which makes life expectancy too high. Add children ever born and surviving, if you have them.</source>
      <translation>Kematian di bawah umur 5 digunakan seperti yang didaftarkan. Kematian ini biasanya lebih kerap tertinggal berbanding kematian dewasa, maka jangkaan hayat terlalu tinggi. Tambahkan anak lahir hidup dan masih hidup, jika ada.</translation>
    </message>
    <message>
      <source>In the abridged table, the deaths under age 5 are those that the estimate implies, not those registered.</source>
      <translation>Dalam jadual ringkas, kematian di bawah umur 5 ialah yang tersirat daripada anggaran, bukan yang didaftarkan.</translation>
    </message>
    <message>
      <source>The completeness that was typed is not used: the estimate takes its place.</source>
      <translation>Kelengkapan yang ditaip tidak digunakan: anggaran menggantikannya.</translation>
    </message>
    <message>
      <source>Child mortality can be joined only to a table that starts at age 0 and has a group from 5.</source>
      <translation>Mortaliti kanak-kanak hanya boleh digabung dengan jadual yang bermula pada umur 0 dan mempunyai kumpulan mulai 5.</translation>
    </message>
    <message>
      <source>Mortality at ages {ages} is assumed, not measured: it comes from {model}.</source>
      <translation>Mortaliti pada umur {ages} diandaikan, bukan diukur: asalnya daripada {model}.</translation>
    </message>
    <message>
      <source>The pattern of mortality by age is assumed: it comes from {model}.</source>
      <translation>Pola mortaliti mengikut umur diandaikan: asalnya daripada {model}.</translation>
    </message>
    <message>
      <source>Life expectancy at birth depends on the family, from {low:.1f} to {high:.1f} years: {figures}.</source>
      <translation>Jangkaan hayat ketika lahir bergantung pada keluarga, dari {low:.1f} hingga {high:.1f} tahun: {figures}.</translation>
    </message>
    <message>
      <source>Mothers and fathers give two tables. Keep the columns of one of them here.</source>
      <translation>Ibu dan bapa menghasilkan dua jadual. Gunakan lajur salah satu sahaja di sini.</translation>
    </message>
    <message>
      <source>Give the mothers' mean age at the birth of their children. It is often near 27 (--mean-age).</source>
      <translation>Berikan purata umur ibu ketika anaknya lahir. Biasanya sekitar 27 (--mean-age).</translation>
    </message>
    <message>
      <source>Give the fathers' mean age at the birth of their children. It is often near 33 (--fathers-age).</source>
      <translation>Berikan purata umur bapa ketika anaknya lahir. Biasanya sekitar 33 (--fathers-age).</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} is more than the {asked} who were asked.</source>
      <translation>Umur {group}, {name}: {given} melebihi {asked} orang yang ditanya.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} is not a share. Numbers of people need a column of respondents.</source>
      <translation>Umur {group}, {name}: {given} bukan perkadaran. Bilangan orang memerlukan lajur responden.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: nobody answered, so there is no share.</source>
      <translation>Umur {group}, {name}: tiada yang menjawab, maka tiada perkadaran.</translation>
    </message>
    <message>
      <source>The shares were taken to leave out those who do not know. If they do not, give numbers of people.</source>
      <translation>Perkadaran dianggap tidak termasuk mereka yang tidak tahu. Jika termasuk, berikan bilangan orang.</translation>
    </message>
    <message>
      <source>“{name}” was read as percentages.</source>
      <translation>“{name}” dibaca sebagai peratus.</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Diukur</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Diberikan</translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation>Diandaikan</translation>
    </message>
    <message>
      <source>Ages 0-4 are measured from children ever born and surviving: 1q0 is {q1:.4f} and 5q0 {q5:.4f} ({sex}), from mothers aged {ages} and {model}.</source>
      <translation>Umur 0-4 diukur daripada anak lahir hidup dan masih hidup: 1q0 ialah {q1:.4f} dan 5q0 {q5:.4f} ({sex}), daripada ibu berumur {ages} dan {model}.</translation>
    </message>
    <message>
      <source>Ages 15-59 are measured from the survival of parents: 45q15 is {q:.4f} ({sex}), from respondents aged {ages}.</source>
      <translation>Umur 15-59 diukur daripada kemandirian ibu bapa: 45q15 ialah {q:.4f} ({sex}), daripada responden berumur {ages}.</translation>
    </message>
    <message>
      <source>The estimate for ages {ages} refers to about {date:.1f}, not to the date of the enquiry.</source>
      <translation>Anggaran bagi umur {ages} merujuk kepada sekitar {date:.1f}, bukan tarikh penghitungan.</translation>
    </message>
    <message>
      <source>The table is matched to {indices}.</source>
      <translation>Jadual dipadankan dengan {indices}.</translation>
    </message>
    <message>
      <source>Type one figure, such as infant mortality (1q0) of 0.026, or two.</source>
      <translation>Taip satu angka, misalnya kematian bayi (1q0) 0.026, atau dua.</translation>
    </message>
    <message>
      <source>{name}: “{text}” is not a number.</source>
      <translation>{name}: “{text}” bukan nombor.</translation>
    </message>
    <message>
      <source>A model life table is matched to one row of figures, but there are {count}.</source>
      <translation>Jadual hayat model dipadankan dengan satu baris angka, tetapi di sini ada {count}.</translation>
    </message>
    <message>
      <source>No age group gives an estimate that a life table could be built on.</source>
      <translation>Tiada kumpulan umur yang memberikan anggaran untuk membina jadual hayat.</translation>
    </message>
    <message>
      <source>In the children of “{name}”: {reason}</source>
      <translation>Dalam data anak “{name}”: {reason}</translation>
    </message>
    <message>
      <source>The children of “{name}” are not of this table's sex, nor of both sexes.</source>
      <translation>Anak dalam “{name}” tidak sama jantina dengan jadual ini, dan bukan juga kedua-dua jantina.</translation>
    </message>
    <message>
      <source>Completeness can be judged only from deaths and population by age.</source>
      <translation>Kelengkapan hanya boleh dinilai daripada kematian dan penduduk mengikut umur.</translation>
    </message>
    <message>
      <source>Completeness can be judged only if the last age group is open, such as 75+.</source>
      <translation>Kelengkapan hanya boleh dinilai jika kumpulan umur terakhir terbuka, seperti 75+.</translation>
    </message>
    <message>
      <source>The method found no completeness, so the deaths cannot be corrected by it.</source>
      <translation>Kaedah ini tidak menemui kelengkapan, maka kematian tidak dapat dibetulkan dengannya.</translation>
    </message>
    <message>
      <source>Only the years of the censuses are known, so they were taken as {years:.0f} years apart. Give their dates (--dates).</source>
      <translation>Hanya tahun banci yang diketahui, maka selangnya dianggap {years:.0f} tahun. Berikan tarikhnya (--dates).</translation>
    </message>
    <message>
      <source>By the ages used, {method} gives {figures}.</source>
      <translation>Mengikut umur yang digunakan, {method} memberikan {figures}.</translation>
    </message>
    <message>
      <source>The deaths are of about {year:.1f}, and the middle of the interval is {middle:.1f}. They were scaled by the growth of each age group. If mortality changed meanwhile, the result is biased.</source>
      <translation>Kematian ialah bagi sekitar {year:.1f}, manakala pertengahan selang banci ialah {middle:.1f}. Kematian diskalakan mengikut pertumbuhan setiap kumpulan umur. Jika mortaliti berubah dalam masa itu, hasilnya pincang.</translation>
    </message>
    <message>
      <source>The deaths are of about {year:.1f}, which is not between the censuses.</source>
      <translation>Kematian ialah bagi sekitar {year:.1f}, yang bukan di antara kedua-dua banci.</translation>
    </message>
    <message>
      <source>Two dates were given, but this table has one census. Say which column holds the second (--column C=population2).</source>
      <translation>Dua tarikh diberikan, tetapi jadual ini mempunyai satu banci. Nyatakan lajur yang mengandungi banci kedua (--column C=population2).</translation>
    </message>
    <message>
      <source>The migrants were not used: that needs two censuses.</source>
      <translation>Migran tidak digunakan: itu memerlukan dua banci.</translation>
    </message>
    <message>
      <source>A small village (deaths and population)</source>
      <translation>Sebuah kampung kecil (kematian dan penduduk)</translation>
    </message>
    <message>
      <source>Made-up figures for one year in a village of 6,000 people.</source>
      <translation>Angka rekaan bagi satu tahun di kampung berpenduduk 6,000 orang.</translation>
    </message>
    <message>
      <source>Example village</source>
      <translation>Kampung contoh</translation>
    </message>
    <message>
      <source>Gegelang village, Lombok, 2014-18 (lx)</source>
      <translation>Desa Gegelang, Lombok, 2014-18 (lx)</translation>
    </message>
    <message>
      <source>Fauzi, Anggraeni and Ridwan, “Quadratic Spline and Heligman-Pollard Methods …”, Table 3.</source>
      <translation>Fauzi, Anggraeni dan Ridwan, “Quadratic Spline and Heligman-Pollard Methods …”, Jadual 3.</translation>
    </message>
    <message>
      <source>Romania, 2002 (deaths alone)</source>
      <translation>Romania, 2002 (kematian sahaja)</translation>
    </message>
    <message>
      <source>National Institute of Statistics of Romania, in Cipu and Dragnea, “Life Tables for Romania”, Table 2.</source>
      <translation>Institut Perangkaan Kebangsaan Romania, dalam Cipu dan Dragnea, “Life Tables for Romania”, Jadual 2.</translation>
    </message>
    <message>
      <source>New Zealand, 1975-77 and 1980-82 (nqx)</source>
      <translation>New Zealand, 1975-77 dan 1980-82 (nqx)</translation>
    </message>
    <message>
      <source>New Zealand Department of Statistics, period life tables; abridged from Society of Actuaries tables 558-561.</source>
      <translation>Jabatan Perangkaan New Zealand, jadual hayat tempoh; diringkaskan daripada jadual Society of Actuaries 558-561.</translation>
    </message>
    <message>
      <source>A made-up district of 30 villages (deaths and population)</source>
      <translation>Daerah rekaan dengan 30 kampung (kematian dan penduduk)</translation>
    </message>
    <message>
      <source>Made-up figures. Twice as many die in Bamboo, and Almond registers a third of its deaths.</source>
      <translation>Angka rekaan. Kematian di Bamboo dua kali ganda, dan Almond hanya mendaftarkan satu pertiga kematiannya.</translation>
    </message>
    <message>
      <source>A made-up census (children ever born and surviving)</source>
      <translation>Banci rekaan (anak lahir hidup dan masih hidup)</translation>
    </message>
    <message>
      <source>Made-up figures for a district where child mortality is falling.</source>
      <translation>Angka rekaan bagi daerah dengan mortaliti kanak-kanak yang menurun.</translation>
    </message>
    <message>
      <source>Example district</source>
      <translation>Daerah contoh</translation>
    </message>
    <message>
      <source>Two made-up censuses, and the deaths between them</source>
      <translation>Dua banci rekaan, dan kematian di antaranya</translation>
    </message>
    <message>
      <source>Made-up figures for the same district. It registers 70% of adults' deaths, and 40% of children's.</source>
      <translation>Angka rekaan bagi daerah yang sama. Di sana 70% kematian dewasa dan 40% kematian kanak-kanak didaftarkan.</translation>
    </message>
    <message>
      <source>Example district, deaths</source>
      <translation>Daerah contoh, kematian</translation>
    </message>
    <message>
      <source>Deaths and population have different age groups, so those that they share were used: {groups}.</source>
      <translation>Kumpulan umur kematian dan penduduk berbeza, jadi kumpulan yang dikongsi digunakan: {groups}.</translation>
    </message>
    <message>
      <source>Deaths and population do not cover the same ages. Only ages {first} to {last} were used.</source>
      <translation>Kematian dan penduduk tidak meliputi umur yang sama. Hanya umur {first} hingga {last} digunakan.</translation>
    </message>
    <message>
      <source>The deaths and the population have too few age groups in common.</source>
      <translation>Kumpulan umur yang sama pada kematian dan penduduk terlalu sedikit.</translation>
    </message>
    <message>
      <source>“{first}” was taken as the first census, and “{second}” as the second.</source>
      <translation>“{first}” digunakan sebagai banci pertama, dan “{second}” sebagai yang kedua.</translation>
    </message>
    <message>
      <source>The two censuses and the deaths do not cover the same ages.</source>
      <translation>Kedua-dua banci dan kematian tidak meliputi umur yang sama.</translation>
    </message>
    <message>
      <source>No one table of children matches these in place, sex and period, so they stand alone: {names}.</source>
      <translation>Tiada satu jadual anak yang sepadan dengan ini mengikut tempat, jantina dan tempoh, maka ini berdiri sendiri: {names}.</translation>
    </message>
    <message>
      <source>The children of “{children}” were joined to “{adults}”. Check that they are one place.</source>
      <translation>Data anak “{children}” digabung dengan “{adults}”. Semak bahawa kedua-duanya satu tempat.</translation>
    </message>
    <message>
      <source>The deaths were joined to the population of “{source}”.</source>
      <translation>Kematian digabungkan dengan penduduk daripada “{source}”.</translation>
    </message>
    <message>
      <source>The other table does not tell these apart, so they were taken together: {names}.</source>
      <translation>Jadual pasangannya tidak membezakan yang berikut, jadi semuanya digabungkan: {names}.</translation>
    </message>
    <message>
      <source>The population is smaller than its deaths allow, and was read as being in thousands.</source>
      <translation>Penduduk terlalu kecil bagi kematiannya, dan dibaca dalam ribu.</translation>
    </message>
    <message>
      <source>The deaths have no rows for ages {groups}. They were taken as none.</source>
      <translation>Tiada baris kematian bagi umur {groups}. Dianggap tiada yang mati.</translation>
    </message>
    <message>
      <source>Several populations could go with the deaths of “{name}”. Say which to use.</source>
      <translation>Beberapa data penduduk boleh dipadankan dengan kematian “{name}”. Pilih yang hendak digunakan.</translation>
    </message>
    <message>
      <source>The deaths of {deaths} were set against the population of {population}. Check that.</source>
      <translation>Kematian {deaths} dipadankan dengan penduduk {population}. Semak perkara itu.</translation>
    </message>
    <message>
      <source>One population, of no stated year, was used for the deaths of every year.</source>
      <translation>Satu data penduduk, tanpa tahun yang dinyatakan, digunakan untuk kematian setiap tahun.</translation>
    </message>
    <message>
      <source>The deaths of “{deaths}” were set against the population of “{population}”. Check that they are one place.</source>
      <translation>Kematian “{deaths}” dipadankan dengan penduduk “{population}”. Pastikan kedua-duanya tempat yang sama.</translation>
    </message>
    <message>
      <source>Only one of the two tables says which sex it is of. Check that both are of the same.</source>
      <translation>Hanya satu daripada dua jadual menyatakan jantinanya. Pastikan jantina kedua-duanya sama.</translation>
    </message>
    <message>
      <source>The population is not divided as these deaths are, so only their total was used: {names}.</source>
      <translation>Penduduk tidak dipecahkan seperti kematian ini, jadi hanya jumlahnya digunakan: {names}.</translation>
    </message>
    <message>
      <source>No population was found for these deaths ({count:,.0f} in all): {names}.</source>
      <translation>Tiada penduduk ditemui bagi kematian berikut (semuanya {count:,.0f}): {names}.</translation>
    </message>
    <message>
      <source>No deaths were found for these populations ({count:,.0f} in all), so they were left out: {names}.</source>
      <translation>Tiada kematian ditemui bagi penduduk berikut (semuanya {count:,.0f}), jadi tidak digunakan: {names}.</translation>
    </message>
    <message>
      <source>“{name}” could not be joined to its population. {reason}</source>
      <translation>“{name}” tidak dapat digabungkan dengan penduduknya. {reason}</translation>
    </message>
    <message>
      <source>All of them, added up</source>
      <translation>Semuanya, dijumlahkan</translation>
    </message>
    <message>
      <source>Their average</source>
      <translation>Puratanya</translation>
    </message>
    <message>
      <source>Two censuses, kept apart</source>
      <translation>Dua banci, kekal berasingan</translation>
    </message>
    <message>
      <source>The deaths are of {period}, and the population seems to be one year's. Check the years covered (--years).</source>
      <translation>Kematian adalah bagi {period}, manakala penduduk nampaknya bagi satu tahun. Semak tahun yang diliputi (--years).</translation>
    </message>
    <message>
      <source>The deaths are of {period}, and the population seems to be one year's. How many years of deaths are these?</source>
      <translation>Kematian adalah bagi {period}, manakala penduduk nampaknya bagi satu tahun. Berapa tahunkah kematian ini?</translation>
    </message>
    <message>
      <source>The deaths are of {period}, so the years covered were taken as {years:.3g}. Change that if it is wrong (--years).</source>
      <translation>Kematian adalah bagi {period}, jadi tahun yang diliputi dianggap {years:.3g}. Tukar jika salah (--years).</translation>
    </message>
    <message>
      <source>{years:.3g} years</source>
      <translation>{years:.3g} tahun</translation>
    </message>
    <message>
      <source>One year, or a yearly average</source>
      <translation>Satu tahun, atau purata tahunan</translation>
    </message>
    <message>
      <source>ex low</source>
      <translation>ex bawah</translation>
    </message>
    <message>
      <source>ex high</source>
      <translation>ex atas</translation>
    </message>
    <message>
      <source>Life expectancy in the abridged table</source>
      <translation>Jangkaan hayat dalam jadual ringkas</translation>
    </message>
    <message>
      <source>This project was saved by Lifetable {then}. From the same data, Lifetable {now} computes other figures for {count:,.0f} of its populations. Check any that you have published: saving again keeps only the new ones.</source>
      <translation>Projek ini disimpan oleh Lifetable {then}. Daripada data yang sama, Lifetable {now} mengira angka yang berbeza bagi {count:,.0f} populasinya. Semak angka yang telah anda terbitkan: jika disimpan lagi, hanya angka baharu dikekalkan.</translation>
    </message>
    <message>
      <source>“{name}”, as saved → now: {changes}.</source>
      <translation>“{name}”, semasa disimpan → sekarang: {changes}.</translation>
    </message>
    <message>
      <source>This project was saved by Lifetable 1.0.0, which kept no results in it. The recommended method and the closing of tables at old ages have changed since, so the figures may differ from those that it gave. Check any that you have published.</source>
      <translation>Projek ini disimpan oleh Lifetable 1.0.0, yang tidak menyimpan hasil di dalamnya. Kaedah yang disyorkan dan penutupan jadual pada umur tua telah berubah sejak itu, jadi angkanya mungkin berbeza daripada yang diberikan dahulu. Semak angka yang telah anda terbitkan.</translation>
    </message>
    <message>
      <source>Nothing is borrowed: that needs at least {fewest} places of one level, with deaths and population. This table rests on its own deaths.</source>
      <translation>Tiada maklumat dipinjam: itu memerlukan sekurang-kurangnya {fewest} tempat pada peringkat yang sama, dengan bilangan kematian dan penduduk. Jadual ini berasaskan kematiannya sendiri.</translation>
    </message>
    <message>
      <source>Nothing is borrowed for this table: that needs its deaths and population.</source>
      <translation>Jadual ini tidak meminjam maklumat: itu memerlukan bilangan kematian dan penduduknya.</translation>
    </message>
    <message>
      <source>Nothing is borrowed for a pooled table: it rests on its own deaths.</source>
      <translation>Jadual gabungan tidak meminjam maklumat: ia berasaskan kematiannya sendiri.</translation>
    </message>
    <message>
      <source>Nothing is borrowed: the places could not be fitted together. Check their data for errors.</source>
      <translation>Tiada maklumat dipinjam: tempat-tempat ini tidak dapat dimodelkan bersama. Semak sama ada datanya tersilap.</translation>
    </message>
    <message>
      <source>The table has no figures yet. Type or paste them beside the ages.</source>
      <translation>Jadual belum mempunyai angka. Taip atau tampal di sebelah umur.</translation>
    </message>
    <message>
      <source>No column holds the ages. Say which one does.</source>
      <translation>Tiada lajur yang mengandungi umur. Nyatakan lajurnya.</translation>
    </message>
    <message>
      <source>No column holds deaths, nmx, nqx, lx or dx. Say what the columns hold.</source>
      <translation>Tiada lajur yang mengandungi kematian, nmx, nqx, lx atau dx. Nyatakan kandungan lajur.</translation>
    </message>
    <message>
      <source>The table cannot be built from “{measure}”: no column holds that.</source>
      <translation>Jadual tidak dapat dibina daripada “{measure}”: tiada lajur yang mengandunginya.</translation>
    </message>
    <message>
      <source>Two columns hold “{name}”. Mark one as not used.</source>
      <translation>Dua lajur mengandungi “{name}”. Tandakan salah satu sebagai tidak digunakan.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: “{text}” is not a number.</source>
      <translation>Umur {group}, {name}: “{text}” bukan nombor.</translation>
    </message>
    <message>
      <source>“{text}” is not an age group. Write it like 0, 1-4 or 85+.</source>
      <translation>“{text}” bukan kumpulan umur. Tulis seperti 0, 1-4 atau 85+.</translation>
    </message>
    <message>
      <source>A row has figures but no age.</source>
      <translation>Ada baris yang mengandungi angka tanpa umur.</translation>
    </message>
    <message>
      <source>Ages {missing} are missing between {before} and {after}.</source>
      <translation>Umur {missing} tiada antara {before} dengan {after}.</translation>
    </message>
    <message>
      <source>Ages {missing} seem to be missing. Add that row, or write {wide} if the group really is wider.</source>
      <translation>Umur {missing} nampaknya tercicir. Tambah baris itu, atau tulis {wide} jika kumpulannya memang lebih lebar.</translation>
    </message>
    <message>
      <source>Age group {after} overlaps {before}, or is out of order.</source>
      <translation>Kumpulan umur {after} bertindih dengan {before}, atau tidak mengikut urutan.</translation>
    </message>
    <message>
      <source>The country, {country}, was guessed from the computer's region. Change it if that is wrong.</source>
      <translation>Negaranya, {country}, diteka daripada rantau komputer. Tukarkannya jika salah.</translation>
    </message>
    <message>
      <source>“{name}” has no deaths and population, so it cannot be pooled.</source>
      <translation>“{name}” tiada data kematian dan penduduk, jadi tidak boleh digabungkan.</translation>
    </message>
    <message>
      <source>“{name}” rests on an indirect estimate, so it cannot be pooled. Add up its figures first.</source>
      <translation>“{name}” bersandar pada anggaran tidak langsung, maka tidak boleh digabung. Jumlahkan angkanya dahulu.</translation>
    </message>
    <message>
      <source>“{name}” cannot be pooled: {reason}</source>
      <translation>“{name}” tidak boleh digabungkan: {reason}</translation>
    </message>
    <message>
      <source>These populations do not start at one age or share too few age groups.</source>
      <translation>Populasi-populasi ini tidak bermula pada umur yang sama, atau kumpulan umurnya terlalu berbeza.</translation>
    </message>
    <message>
      <source>“{one}” and “{other}” cannot be pooled: some people are in both, and would be counted twice. Choose populations that do not overlap (--table NAME).</source>
      <translation>“{one}” dan “{other}” tidak dapat digabungkan: sesetengah orang ada dalam kedua-duanya dan akan dikira dua kali. Pilih populasi yang tidak bertindih (--table NAME).</translation>
    </message>
    <message>
      <source>Left out of the pool as totals of the others ({count:,.0f}): {names}.</source>
      <translation>Tidak digabungkan kerana merupakan jumlah bagi yang lain ({count:,.0f}): {names}.</translation>
    </message>
    <message>
      <source>Left out of the pool as parts of a total that is in it ({count:,.0f}): {names}.</source>
      <translation>Tidak digabungkan kerana merupakan bahagian daripada jumlah yang sudah termasuk ({count:,.0f}): {names}.</translation>
    </message>
    <message>
      <source>These deaths seem to be a part, such as one cause or one quarter, set against the whole population. Only their total gives a life table. Pooling the parts counts the population once (--pool).</source>
      <translation>Kematian ini nampaknya hanya sebahagian, seperti satu sebab atau satu suku tahun, tetapi dipadankan dengan seluruh penduduk. Hanya jumlahnya memberi jadual hayat. Jika bahagiannya digabungkan, penduduk dikira sekali (--pool).</translation>
    </message>
    <message>
      <source>Deaths</source>
      <translation>Kematian</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Penduduk</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Tidak digunakan</translation>
    </message>
    <message>
      <source>The age group, such as 0, 1-4, 5-9 and 85+, or just its first age.</source>
      <translation>Kumpulan umur, misalnya 0, 1-4, 5-9 dan 85+, atau umur permulaannya sahaja.</translation>
    </message>
    <message>
      <source>The number of deaths in the group, over all the years covered.</source>
      <translation>Bilangan kematian dalam kumpulan, sepanjang semua tahun yang diliputi.</translation>
    </message>
    <message>
      <source>The number of people in the group, on average or at mid-period.</source>
      <translation>Bilangan penduduk dalam kumpulan, secara purata atau pada pertengahan tempoh.</translation>
    </message>
    <message>
      <source>The death rate: deaths per person a year.</source>
      <translation>Kadar kematian: kematian seorang setahun.</translation>
    </message>
    <message>
      <source>The probability of dying before the next age in the table.</source>
      <translation>Kebarangkalian mati sebelum umur berikutnya dalam jadual.</translation>
    </message>
    <message>
      <source>Survivors to this exact age, out of the radix.</source>
      <translation>Bilangan yang masih hidup pada umur tepat ini, daripada radiks.</translation>
    </message>
    <message>
      <source>Deaths in the group, out of the radix.</source>
      <translation>Kematian dalam kumpulan, daripada radiks.</translation>
    </message>
    <message>
      <source>The average years lived in the group by those who die in it.</source>
      <translation>Purata tahun yang dilalui dalam kumpulan oleh mereka yang mati di dalamnya.</translation>
    </message>
    <message>
      <source>Life expectancy: the average years left at this age.</source>
      <translation>Jangkaan hayat: purata baki tahun hidup pada umur ini.</translation>
    </message>
    <message>
      <source>This column is kept but not used.</source>
      <translation>Lajur ini disimpan tetapi tidak digunakan.</translation>
    </message>
    <message>
      <source>The age at the start of the row. The last row is open.</source>
      <translation>Umur pada permulaan baris. Baris terakhir terbuka.</translation>
    </message>
    <message>
      <source>The width of the age group in years.</source>
      <translation>Lebar kumpulan umur dalam tahun.</translation>
    </message>
    <message>
      <source>The person-years lived in the group.</source>
      <translation>Tahun-orang yang dilalui dalam kumpulan.</translation>
    </message>
    <message>
      <source>The person-years lived from this age on.</source>
      <translation>Tahun-orang yang dilalui mulai umur ini.</translation>
    </message>
    <message>
      <source>qx low</source>
      <translation>qx bawah</translation>
    </message>
    <message>
      <source>qx high</source>
      <translation>qx atas</translation>
    </message>
    <message>
      <source>Survivors, discounted to birth.</source>
      <translation>Bilangan yang hidup, didiskaun ke waktu lahir.</translation>
    </message>
    <message>
      <source>The sum of Dx from this age on.</source>
      <translation>Jumlah Dx dari umur ini ke atas.</translation>
    </message>
    <message>
      <source>Deaths, discounted to birth from the end of their year.</source>
      <translation>Kematian, didiskaun ke waktu lahir dari akhir tahunnya.</translation>
    </message>
    <message>
      <source>The sum of Cx from this age on.</source>
      <translation>Jumlah Cx dari umur ini ke atas.</translation>
    </message>
    <message>
      <source>Annuity due</source>
      <translation>Anuiti matang</translation>
    </message>
    <message>
      <source>The present value of 1 paid at the start of each year, for life: Nx / Dx.</source>
      <translation>Nilai kini bagi 1 yang dibayar pada awal setiap tahun, seumur hidup: Nx / Dx.</translation>
    </message>
    <message>
      <source>Insurance</source>
      <translation>Insurans</translation>
    </message>
    <message>
      <source>The present value of 1 paid at the end of the year of death: Mx / Dx.</source>
      <translation>Nilai kini bagi 1 yang dibayar pada akhir tahun kematian: Mx / Dx.</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Asal</translation>
    </message>
    <message>
      <source>Marks the ages that come from the filling step or the closure.</source>
      <translation>Menandakan umur yang datang daripada langkah pengisian atau penutup.</translation>
    </message>
    <message>
      <source>Population name</source>
      <translation>Nama populasi</translation>
    </message>
    <message>
      <source>The name of the population.</source>
      <translation>Nama populasi ini.</translation>
    </message>
    <message>
      <source>First age</source>
      <translation>Umur pertama</translation>
    </message>
    <message>
      <source>The age at which the table starts.</source>
      <translation>Umur permulaan jadual.</translation>
    </message>
    <message>
      <source>Life expectancy at the table's first age.</source>
      <translation>Jangkaan hayat pada umur pertama jadual.</translation>
    </message>
    <message>
      <source>Low</source>
      <translation>Bawah</translation>
    </message>
    <message>
      <source>High</source>
      <translation>Atas</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Amaran</translation>
    </message>
    <message>
      <source>Errors and warnings about this population.</source>
      <translation>Ralat dan amaran tentang populasi ini.</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>Anggaran</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Ralat piawai</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Maksud</translation>
    </message>
    <message>
      <source>Pooled from {count} populations. The population column holds person-years.</source>
      <translation>Gabungan {count} populasi. Lajur penduduk mengandungi tahun-orang.</translation>
    </message>
    <message>
      <source>“{path}” is probably open in {program}. Close it there and try again. Nothing was lost.</source>
      <translation>“{path}” mungkin sedang dibuka dalam {program}. Tutup di sana, kemudian cuba lagi. Tiada yang hilang.</translation>
    </message>
    <message>
      <source>“{path}” is in use by another program, probably a viewer, a virus scanner or a backup. Close the file there or wait a moment, and try again. Nothing was lost.</source>
      <translation>“{path}” sedang digunakan oleh program lain, mungkin pemapar, antivirus atau sandaran. Tutup fail di sana atau tunggu sebentar, kemudian cuba lagi. Tiada yang hilang.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”. The sheets are: {sheets}.</source>
      <translation>Tiada helaian “{name}”. Helaian yang ada: {sheets}.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. Give a column's header or its letter.</source>
      <translation>Tiada lajur “{name}”. Berikan pengepala lajur atau hurufnya.</translation>
    </message>
    <message>
      <source>Hidden sheets were left out: {sheets}. Choose one by name to read it (--sheet).</source>
      <translation>Helaian tersembunyi tidak dibaca: {sheets}. Pilih mengikut namanya untuk membacanya (--sheet).</translation>
    </message>
    <message>
      <source>Not used ({cells}): {reason}</source>
      <translation>Tidak digunakan ({cells}): {reason}</translation>
    </message>
    <message>
      <source>Ages, names and headers</source>
      <translation>Umur, nama dan tajuk</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Digunakan</translation>
    </message>
    <message>
      <source>Agrees with the result</source>
      <translation>Sepadan dengan hasil</translation>
    </message>
    <message>
      <source>Disagrees with the result</source>
      <translation>Tidak sepadan dengan hasil</translation>
    </message>
    <message>
      <source>Not accounted for</source>
      <translation>Tidak dikesan</translation>
    </message>
    <message>
      <source>Lifetable lost track of these figures, which is its own fault. Check the result.</source>
      <translation>Lifetable kehilangan jejak angka ini; itu kesilapannya sendiri. Semak hasilnya.</translation>
    </message>
    <message>
      <source>you chose to leave them out.</source>
      <translation>anda memilih untuk tidak menggunakannya.</translation>
    </message>
    <message>
      <source>they stand outside any table.</source>
      <translation>kedudukannya di luar mana-mana jadual.</translation>
    </message>
    <message>
      <source>no table by age was found among these figures. If there is one, say which column holds its ages.</source>
      <translation>tiada jadual mengikut umur ditemui antara angka ini. Jika ada, nyatakan lajur umurnya.</translation>
    </message>
    <message>
      <source>Date of birth</source>
      <translation>Tarikh lahir</translation>
    </message>
    <message>
      <source>Death (date or age)</source>
      <translation>Meninggal (tarikh/umur)</translation>
    </message>
    <message>
      <source>Moving in (date or age)</source>
      <translation>Masuk (tarikh/umur)</translation>
    </message>
    <message>
      <source>Moving out (date or age)</source>
      <translation>Keluar (tarikh/umur)</translation>
    </message>
    <message>
      <source>Died (yes or no)</source>
      <translation>Meninggal (ya/tidak)</translation>
    </message>
    <message>
      <source>Only “{name}” was read. These hold a register too: {sheets}. Choose one at a time (--sheet).</source>
      <translation>Hanya “{name}” dibaca. Helaian berikut juga mengandungi daftar: {sheets}. Pilih satu demi satu (--sheet).</translation>
    </message>
    <message>
      <source>years</source>
      <translation>tahun</translation>
    </message>
    <message>
      <source>months</source>
      <translation>bulan</translation>
    </message>
    <message>
      <source>days</source>
      <translation>hari</translation>
    </message>
    <message>
      <source>{count:,.0f} of {total:,.0f} rows cannot be read: too many to leave out. Correct or delete them.</source>
      <translation>{count:,.0f} daripada {total:,.0f} baris tidak dapat dibaca: terlalu banyak untuk diabaikan. Betulkan atau padam baris itu.</translation>
    </message>
    <message>
      <source>No register was found. It needs columns for the dates of birth and death, or for the ages at entry and exit and whether the person died. Say what the columns hold (--column B=birth --column C=death).</source>
      <translation>Daftar tidak ditemui. Lajur tarikh lahir dan tarikh mati diperlukan, atau umur semasa masuk dan keluar serta status kematian. Nyatakan kandungan lajur (--column B=birth --column C=death).</translation>
    </message>
    <message>
      <source>Give the first and last day of the observation period (--from and --to).</source>
      <translation>Berikan hari pertama dan terakhir tempoh cerapan (--from dan --to).</translation>
    </message>
    <message>
      <source>The observation period ends before it starts.</source>
      <translation>Tempoh cerapan berakhir sebelum bermula.</translation>
    </message>
    <message>
      <source>Nobody in the register was under observation in this period.</source>
      <translation>Tiada seorang pun dalam daftar dicerap dalam tempoh ini.</translation>
    </message>
    <message>
      <source>Column {letter}: the dates do not show whether day or month comes first. Say which (--dates dmy or --dates mdy).</source>
      <translation>Lajur {letter}: tarikh tidak menunjukkan sama ada hari atau bulan ditulis dahulu. Nyatakan urutannya (--dates dmy atau --dates mdy).</translation>
    </message>
    <message>
      <source>Column {letter}: it is not clear which value means that the person died. Say which (--died VALUE).</source>
      <translation>Lajur {letter}: tidak jelas nilai mana yang bermaksud meninggal. Nyatakan nilainya (--died NILAI).</translation>
    </message>
    <message>
      <source>In column {letter}, 1 was read as a death. If it marks the survivors, say so (--died 0).</source>
      <translation>Dalam lajur {letter}, 1 dibaca sebagai kematian. Jika 1 menandakan yang masih hidup, nyatakannya (--died 0).</translation>
    </message>
    <message>
      <source>The ages are too large to be years, and were read as {unit}.</source>
      <translation>Umur terlalu besar bagi unit tahun, dan dibaca dalam {unit}.</translation>
    </message>
    <message>
      <source>Column {letter} has years without day and month. They were placed at mid-year.</source>
      <translation>Lajur {letter} mengandungi tahun tanpa hari dan bulan. Tarikhnya diletakkan pada pertengahan tahun.</translation>
    </message>
    <message>
      <source>Column {letter} has two-digit years. Each was read as the latest year up to {year}.</source>
      <translation>Lajur {letter} mengandungi tahun dua digit. Setiap satu dibaca sebagai tahun terkini hingga {year}.</translation>
    </message>
    <message>
      <source>For those who died, the planned end of observation is unknown; the age group's end stands in.</source>
      <translation>Bagi yang meninggal, akhir cerapan yang dirancang tidak diketahui; akhir kumpulan umur digunakan sebagai ganti.</translation>
    </message>
    <message>
      <source>A date, an age or an outcome is missing or cannot be read in rows {numbers}.</source>
      <translation>Tarikh, umur atau status tiada atau tidak dapat dibaca pada baris {numbers}.</translation>
    </message>
    <message>
      <source>Death or moving comes before birth in rows {numbers}.</source>
      <translation>Kematian atau perpindahan mendahului kelahiran pada baris {numbers}.</translation>
    </message>
    <message>
      <source>Exit or death comes before entry in rows {numbers}.</source>
      <translation>Keluar atau meninggal mendahului masuk pada baris {numbers}.</translation>
    </message>
    <message>
      <source>There is no time at risk in rows {numbers}.</source>
      <translation>Tiada masa berisiko pada baris {numbers}.</translation>
    </message>
    <message>
      <source>The person would be over 130 in rows {numbers}.</source>
      <translation>Umur akan melebihi 130 tahun pada baris {numbers}.</translation>
    </message>
    <message>
      <source>{count:,.0f} of {total:,.0f} rows were left out.</source>
      <translation>{count:,.0f} daripada {total:,.0f} baris diabaikan.</translation>
    </message>
    <message>
      <source>Everyone in this register died. Unless it follows a whole generation to its end, it must list the living too; without them, life expectancy is far too low.</source>
      <translation>Semua orang dalam daftar ini telah meninggal. Melainkan ia mengikuti satu generasi hingga habis, daftar mesti turut menyenaraikan yang masih hidup; tanpa mereka, jangkaan hayat terlalu rendah.</translation>
    </message>
    <message>
      <source>{count:,.0f} rows lie outside the period, and add nothing.</source>
      <translation>{count:,.0f} baris berada di luar tempoh dan tidak menambah apa-apa.</translation>
    </message>
    <message>
      <source>{people:,.0f} people give {deaths:,.0f} deaths in {years:,.1f} person-years.</source>
      <translation>{people:,.0f} orang memberikan {deaths:,.0f} kematian dalam {years:,.1f} tahun-orang.</translation>
    </message>
    <message>
      <source>{people:,.0f} people in {count:,.0f} rows give {deaths:,.0f} deaths in {years:,.1f} person-years.</source>
      <translation>{people:,.0f} orang dalam {count:,.0f} baris memberikan {deaths:,.0f} kematian dalam {years:,.1f} tahun-orang.</translation>
    </message>
    <message>
      <source>{count:,.0f} rows give {deaths:,.0f} deaths in {years:,.1f} person-years.</source>
      <translation>{count:,.0f} baris memberikan {deaths:,.0f} kematian dalam {years:,.1f} tahun-orang.</translation>
    </message>
    <message>
      <source>Rows {numbers} overlap another row of the same person, or follow that person's death. They were counted as given.</source>
      <translation>Baris {numbers} bertindih dengan baris lain bagi orang yang sama, atau berlaku selepas kematiannya. Baris itu dikira seperti yang diberikan.</translation>
    </message>
    <message>
      <source>{count:,.0f} of the unreadable rows may be deaths, beside the {deaths:,.0f} that were counted. Until they are corrected, life expectancy may be too high.</source>
      <translation>{count:,.0f} daripada baris yang tidak dapat dibaca mungkin kematian, selain {deaths:,.0f} yang dikira. Selagi belum dibetulkan, jangkaan hayat mungkin terlalu tinggi.</translation>
    </message>
    <message>
      <source>The probabilities come from the estimator “{name}”. {caveat}</source>
      <translation>Kebarangkalian diperoleh daripada penganggar “{name}”. {caveat}</translation>
    </message>
    <message>
      <source>The register has no column that says who is male and who is female.</source>
      <translation>Daftar tidak mempunyai lajur jantina.</translation>
    </message>
    <message>
      <source>“{name}” is a table of “{kind}”, not of yearly mortality from all causes by age.</source>
      <translation>“{name}” ialah jadual “{kind}”, bukan jadual mortaliti tahunan semua sebab mengikut umur.</translation>
    </message>
    <message>
      <source>“{name}” has only rates by time since selection. A life table needs ultimate rates by age.</source>
      <translation>“{name}” hanya mempunyai kadar mengikut tempoh sejak pemilihan. Jadual hayat memerlukan kadar muktamad mengikut umur.</translation>
    </message>
    <message>
      <source>“{name}”: the select rates were left out. The ultimate rates were read, at attained ages.</source>
      <translation>“{name}”: kadar pilihan ditinggalkan. Kadar muktamad dibaca pada umur yang dicapai.</translation>
    </message>
    <message>
      <source>“{name}”: the values were divided by {divisor:,g}, as the file's scaling factor says.</source>
      <translation>“{name}”: nilainya dibahagi dengan {divisor:,g}, mengikut faktor skala dalam fail.</translation>
    </message>
    <message>
      <source>The XML file is larger than {limit:.0f} MB. Split it into parts.</source>
      <translation>Fail XML lebih besar daripada {limit:.0f} MB. Pecahkan kepada beberapa bahagian.</translation>
    </message>
    <message>
      <source>The archive holds more than {limit:.0f} GB or {files:,.0f} files, or archives more than {depth} deep. Unpack it and open the file that you need.</source>
      <translation>Arkib mengandungi lebih daripada {limit:.0f} GB atau {files:,.0f} fail, atau arkib bersarang lebih daripada {depth} lapis. Ekstrak arkib itu dan buka fail yang diperlukan.</translation>
    </message>
    <message>
      <source>The archive is packed in a rare way. Unpack it and open the file that you need.</source>
      <translation>Arkib dimampatkan dengan cara yang jarang digunakan. Ekstrak arkib itu dan buka fail yang diperlukan.</translation>
    </message>
    <message>
      <source>The file unpacks to more than {times} times its size, which no real table does. It was not read.</source>
      <translation>Selepas diekstrak, fail menjadi lebih daripada {times} kali saiznya; jadual sebenar tidak begitu. Fail tidak dibaca.</translation>
    </message>
    <message>
      <source>The file has more than {most:,.0f} rows or {cells:,.0f} cells. Split it into parts.</source>
      <translation>Fail mengandungi lebih daripada {most:,.0f} baris atau {cells:,.0f} sel. Pecahkan kepada beberapa bahagian.</translation>
    </message>
    <message>
      <source>The file has more than {columns:,.0f} columns. Split it into parts.</source>
      <translation>Fail mengandungi lebih daripada {columns:,.0f} lajur. Pecahkan kepada beberapa bahagian.</translation>
    </message>
    <message>
      <source>The workbook unpacks to more than {limit:.0f} GB. Save parts of it as CSV.</source>
      <translation>Kandungan buku kerja melebihi {limit:.0f} GB setelah dibuka. Simpan bahagian-bahagiannya sebagai CSV.</translation>
    </message>
    <message>
      <source>These files in the archive hold no table, and were left out: {names}.</source>
      <translation>Fail berikut dalam arkib tidak mengandungi jadual dan ditinggalkan: {names}.</translation>
    </message>
    <message>
      <source>“{name}” in the archive was left out. {reason}</source>
      <translation>“{name}” dalam arkib ditinggalkan. {reason}</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>Fail kosong.</translation>
    </message>
    <message>
      <source>This is not a table in any form that Lifetable reads (text, XLSX, XLS, ODS, Stata or XTbML, also in ZIP or GZ).</source>
      <translation>Ini bukan jadual dalam bentuk yang boleh dibaca oleh Lifetable (teks, XLSX, XLS, ODS, Stata atau XTbML, juga dalam ZIP atau GZ).</translation>
    </message>
    <message>
      <source>The file is damaged or cut short. Copy or download it again.</source>
      <translation>Fail rosak atau terpotong. Salin atau muat turun semula.</translation>
    </message>
    <message>
      <source>The file is protected by a password. Save a copy without one and open that.</source>
      <translation>Fail dilindungi kata laluan. Simpan salinan tanpa kata laluan dan buka salinan itu.</translation>
    </message>
    <message>
      <source>The file is larger than {limit:.0f} GB. Split it into parts.</source>
      <translation>Fail lebih besar daripada {limit:.0f} GB. Pecahkan kepada beberapa bahagian.</translation>
    </message>
    <message>
      <source>There is not enough memory to read this file. Split it into parts.</source>
      <translation>Memori tidak mencukupi untuk membaca fail ini. Pecahkan kepada beberapa bahagian.</translation>
    </message>
    <message>
      <source>Sheet “{name}” spreads over more than {cells:,.0f} cells. Save it as CSV, or split it.</source>
      <translation>Helaian “{name}” meliputi lebih daripada {cells:,.0f} sel. Simpan sebagai CSV, atau pecahkannya.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}. It may be cut short; else name its encoding (--encoding).</source>
      <translation>Fail tidak dapat dibaca sebagai {encoding}. Mungkin terpotong; jika tidak, nyatakan pengekodannya (--encoding).</translation>
    </message>
    <message>
      <source>Line {line} cannot be read: a quotation mark is not closed, or the line is too long.</source>
      <translation>Baris {line} tidak dapat dibaca: tanda petik tidak ditutup, atau baris terlalu panjang.</translation>
    </message>
    <message>
      <source>The file was read as {encoding}. If names look wrong, choose another encoding (--encoding).</source>
      <translation>Fail dibaca sebagai {encoding}. Jika nama kelihatan salah, pilih pengekodan lain (--encoding).</translation>
    </message>
    <message>
      <source>The workbook holds more than {limit:.0f} MB of text and styles. Save parts of it as CSV.</source>
      <translation>Buku kerja mengandungi lebih daripada {limit:.0f} MB teks dan gaya. Simpan bahagian-bahagiannya sebagai CSV.</translation>
    </message>
    <message>
      <source>these rows only add up other rows.</source>
      <translation>baris ini hanya menjumlahkan baris lain.</translation>
    </message>
    <message>
      <source>the oldest rates are wild, as rates of a few people are. The table is closed before them.</source>
      <translation>kadar pada umur tertua tidak munasabah, kerana orangnya sedikit. Jadual ditutup sebelum umur itu.</translation>
    </message>
    <message>
      <source>The parts of the first year of life were taken together as age 0.</source>
      <translation>Bahagian tahun pertama kehidupan digabungkan sebagai umur 0.</translation>
    </message>
    <message>
      <source>The row for ages {group} overlaps others and is not their sum: it has {given:.6g}, and they give {found:.6g}.</source>
      <translation>Baris umur {group} bertindih dengan baris lain dan bukan jumlahnya: nilainya {given:.6g}, manakala baris itu memberi {found:.6g}.</translation>
    </message>
    <message>
      <source>The file's total of {name} is {given:,.9g}, but its rows add up to {found:,.9g}. A row may be missing or mistyped.</source>
      <translation>Jumlah {name} dalam fail ialah {given:,.9g}, tetapi barisnya berjumlah {found:,.9g}. Mungkin ada baris yang hilang atau tersalah taip.</translation>
    </message>
    <message>
      <source>{count:,.9g} deaths of unknown age ({share:.1%} of all) were left out, so mortality is understated by that share.</source>
      <translation>{count:,.9g} kematian yang umurnya tidak diketahui ({share:.1%} daripada semua) tidak digunakan, jadi mortaliti terkurang anggar sebanyak itu.</translation>
    </message>
    <message>
      <source>{count:,.0f} empty cells among the deaths were read as no deaths.</source>
      <translation>{count:,.0f} sel kosong pada kematian dibaca sebagai tiada kematian.</translation>
    </message>
    <message>
      <source>The file's own {name} disagrees with the table that was built, in {count:,.0f} of its rows. At age {age} it has {given:,.5g}, and the table {found:,.5g}.</source>
      <translation>{name} dalam fail tidak sepadan dengan jadual yang dibina, pada {count:,.0f} barisnya. Pada umur {age} nilainya {given:,.5g}, manakala dalam jadual {found:,.5g}.</translation>
    </message>
    <message>
      <source>The file's own rates show that its deaths cover {years:.0f} years, so that was taken as the years covered.</source>
      <translation>Kadar dalam fail menunjukkan bahawa kematiannya meliputi {years:.0f} tahun, jadi itulah yang diambil sebagai tahun yang diliputi.</translation>
    </message>
    <message>
      <source>it follows from the columns that were used.</source>
      <translation>selaras dengan lajur yang digunakan.</translation>
    </message>
    <message>
      <source>it does not follow from the columns that were used.</source>
      <translation>tidak selaras dengan lajur yang digunakan.</translation>
    </message>
    <message>
      <source>the table was built from other columns, and these could not be compared with it.</source>
      <translation>jadual dibina daripada lajur lain, dan lajur ini tidak dapat dibandingkan dengannya.</translation>
    </message>
    <message>
      <source>The probabilities of dying were taken as 1 − px.</source>
      <translation>Kebarangkalian mati diambil sebagai 1 − px.</translation>
    </message>
    <message>
      <source>The file gives only life expectancies. The rates were worked out from their differences, so rounding weighs heavily on those of the young.</source>
      <translation>Fail hanya memberi jangkaan hayat. Kadar dikira daripada bezanya, jadi pembundaran sangat mempengaruhi umur muda.</translation>
    </message>
    <message>
      <source>The figures were read as one-year probabilities at the ages given. Those between were interpolated.</source>
      <translation>Angka dibaca sebagai kebarangkalian satu tahun pada umur yang diberi. Umur di antaranya diinterpolasi.</translation>
    </message>
    <message>
      <source>there is no population for the deaths at these ages.</source>
      <translation>tiada penduduk bagi kematian pada umur ini.</translation>
    </message>
    <message>
      <source>only a part of the table has this column.</source>
      <translation>hanya sebahagian jadual mempunyai lajur ini.</translation>
    </message>
    <message>
      <source>life expectancies alone are used only where a file has no other table.</source>
      <translation>jangkaan hayat sahaja hanya digunakan jika fail tiada jadual lain.</translation>
    </message>
    <message>
      <source>The figures are of {period}. If the population is one year's, and not the sum over them, set the years covered (--years).</source>
      <translation>Angka adalah bagi {period}. Jika penduduknya bagi satu tahun, bukan jumlah semua tahun itu, tetapkan tahun yang diliputi (--years).</translation>
    </message>
    <message>
      <source>Row {row} has more cells than the header. If commas stand inside the numbers, put the numbers in quotation marks or separate the cells with semicolons. Else mark the extra column as not used (--column {letter}=ignore).</source>
      <translation>Baris {row} mempunyai lebih banyak sel daripada pengepala. Jika ada koma di dalam nombor, apit nombor dengan tanda petik atau pisahkan sel dengan koma bertitik. Jika tidak, tandakan lajur lebihan itu sebagai tidak digunakan (--column {letter}=ignore).</translation>
    </message>
    <message>
      <source>Some age groups had been turned into dates, and were read as {groups}.</source>
      <translation>Beberapa kumpulan umur telah bertukar menjadi tarikh, dan dibaca sebagai {groups}.</translation>
    </message>
    <message>
      <source>The sex “{values}” was not understood, and is taken as both sexes (--sex).</source>
      <translation>Jantina “{values}” tidak dikenali, dan dianggap kedua-dua jantina (--sex).</translation>
    </message>
    <message>
      <source>In the sex column, 1 was read as male and 2 as female.</source>
      <translation>Dalam lajur jantina, 1 dibaca sebagai lelaki dan 2 sebagai perempuan.</translation>
    </message>
    <message>
      <source>these are totals over all ages.</source>
      <translation>ini jumlah semua umur.</translation>
    </message>
    <message>
      <source>these figures are of people whose age is not known.</source>
      <translation>angka ini bagi orang yang umurnya tidak diketahui.</translation>
    </message>
    <message>
      <source>these populations have no deaths or rates.</source>
      <translation>populasi ini tiada kematian atau kadar.</translation>
    </message>
    <message>
      <source>you said so.</source>
      <translation>anda yang menyatakannya.</translation>
    </message>
    <message>
      <source>the header says so, and the figures fit.</source>
      <translation>tajuk lajur menyatakannya, dan angkanya sepadan.</translation>
    </message>
    <message>
      <source>a title says so, and the figures fit.</source>
      <translation>tajuk jadual menyatakannya, dan angkanya sepadan.</translation>
    </message>
    <message>
      <source>the file's name says so, and the figures fit.</source>
      <translation>nama fail menyatakannya, dan angkanya sepadan.</translation>
    </message>
    <message>
      <source>the figures fit this best.</source>
      <translation>angkanya paling sepadan dengan ini.</translation>
    </message>
    <message>
      <source>the life table's identities tie it to other columns.</source>
      <translation>rumus jadual hayat mengaitkannya dengan lajur lain.</translation>
    </message>
    <message>
      <source>“{header}” was not used. Migrants must be arrivals less departures, over the same years as the deaths. If these are, say so (--column {letter}=migrants).</source>
      <translation>“{header}” tidak digunakan. Migran mestilah yang datang tolak yang pergi, sepanjang tahun yang sama dengan kematian. Jika memang begitu, nyatakannya (--column {letter}=migrants).</translation>
    </message>
    <message>
      <source>“{header}” speaks of both parents at once. Add up all those whose mother is alive, or whose father is, and say which column holds them (--column B=mother_alive).</source>
      <translation>“{header}” melibatkan kedua-dua ibu bapa serentak. Jumlahkan semua yang ibunya masih hidup, atau yang bapanya masih hidup, kemudian nyatakan lajurnya (--column B=mother_alive).</translation>
    </message>
    <message>
      <source>The file has no ages, so a model life table is matched to the figures of each row.</source>
      <translation>Fail ini tiada umur, maka jadual hayat model dipadankan dengan angka pada setiap baris.</translation>
    </message>
    <message>
      <source>“{header}” was read as per {per:,.0f}.</source>
      <translation>“{header}” dibaca sebagai per {per:,.0f}.</translation>
    </message>
    <message>
      <source>a model life table is matched to this figure.</source>
      <translation>jadual hayat model dipadankan dengan angka ini.</translation>
    </message>
    <message>
      <source>These seem to be women counted by how many children they have. The method needs the children's totals, or their means per woman.</source>
      <translation>Ini nampaknya bilangan wanita mengikut bilangan anak. Kaedah ini memerlukan jumlah anak, atau puratanya bagi setiap wanita.</translation>
    </message>
    <message>
      <source>these columns were not understood. If they bear on the children or the parents, the result is wrong.</source>
      <translation>lajur ini tidak difahami. Jika berkaitan dengan anak atau ibu bapa, hasilnya salah.</translation>
    </message>
    <message>
      <source>The women seem to be only those ever married. The method needs all women, or every estimate is biased.</source>
      <translation>Wanita di sini nampaknya hanya yang pernah berkahwin. Kaedah ini memerlukan semua wanita; jika tidak, setiap anggaran menjadi pincang.</translation>
    </message>
    <message>
      <source>The deaths and the population do not match in place, sex or period. Mend the names, or open the deaths alone.</source>
      <translation>Kematian dan penduduk tidak sepadan dari segi tempat, jantina atau tempoh. Betulkan namanya, atau buka kematian sahaja.</translation>
    </message>
    <message>
      <source>these rows have figures but no age group.</source>
      <translation>baris ini mempunyai angka tetapi tiada kumpulan umur.</translation>
    </message>
    <message>
      <source>these rows follow the table's end and have no age group.</source>
      <translation>baris ini terletak selepas hujung jadual dan tiada kumpulan umur.</translation>
    </message>
    <message>
      <source>Point (0.5)</source>
      <translation>Titik (0.5)</translation>
    </message>
    <message>
      <source>Comma (0,5)</source>
      <translation>Koma (0,5)</translation>
    </message>
    <message>
      <source>Column {letter}: “{text}” may be a decimal or a number in the thousands. Say which the decimal mark is (--decimal point or --decimal comma).</source>
      <translation>Lajur {letter}: “{text}” mungkin perpuluhan atau nombor ribuan. Nyatakan tanda perpuluhannya (--decimal point atau --decimal comma).</translation>
    </message>
    <message>
      <source>Figures such as “{text}” were read as whole numbers in the thousands.</source>
      <translation>Angka seperti “{text}” dibaca sebagai nombor bulat ribuan.</translation>
    </message>
    <message>
      <source>these rows are marked as totals, and name no population.</source>
      <translation>baris ini ditanda sebagai jumlah, dan tidak menamakan populasi.</translation>
    </message>
    <message>
      <source>The deaths are listed one by one, and were counted by age.</source>
      <translation>Kematian disenaraikan satu demi satu, dan dikira mengikut umur.</translation>
    </message>
    <message>
      <source>The file lists {count:,.0f} people one by one. From its words or their ages, they were counted as the living. If they are the dead, say so (--measure deaths).</source>
      <translation>Fail menyenaraikan {count:,.0f} orang satu demi satu. Daripada keterangan atau umurnya, mereka dikira sebagai penduduk yang hidup. Jika mereka orang yang mati, nyatakannya (--measure deaths).</translation>
    </message>
    <message>
      <source>Nothing shows whether the day or the month comes first in the dates. The day was taken.</source>
      <translation>Tiada petunjuk sama ada hari atau bulan ditulis dahulu dalam tarikh. Hari dianggap dahulu.</translation>
    </message>
    <message>
      <source>The sex “{values}” was not understood, so the sexes were counted together.</source>
      <translation>Jantina “{values}” tidak difahami, jadi kedua-dua jantina dikira bersama.</translation>
    </message>
    <message>
      <source>the age of these people is missing or cannot be read.</source>
      <translation>umur orang ini tiada atau tidak dapat dibaca.</translation>
    </message>
    <message>
      <source>the sex of these people is missing or cannot be read.</source>
      <translation>jantina orang ini tiada atau tidak dapat dibaca.</translation>
    </message>
    <message>
      <source>these deaths are dated years away from all the others.</source>
      <translation>tarikh kematian ini berbeza bertahun-tahun daripada yang lain.</translation>
    </message>
    <message>
      <source>each row is one person, counted at that age.</source>
      <translation>setiap baris seorang, dikira pada umur itu.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Helaian</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Tidak dinyatakan</translation>
    </message>
    <message>
      <source>This is a register of the living and the dead, not a table. Open it as a register, which on the command line is `lifetable records`.</source>
      <translation>Ini daftar orang yang hidup dan yang mati, bukan jadual. Bukalah sebagai daftar; pada baris perintah: `lifetable records`.</translation>
    </message>
    <message>
      <source>these are a select table's rates for newly insured lives. The ultimate column was taken.</source>
      <translation>ini kadar jadual pilihan bagi orang yang baru diinsuranskan. Lajur muktamad digunakan.</translation>
    </message>
    <message>
      <source>these are an actuary's commutation columns, not counts of people.</source>
      <translation>ini lajur komutasi aktuari, bukan bilangan orang.</translation>
    </message>
    <message>
      <source>This is a select table, with a column for each duration. Say which column to use, at the ages in its rows (--column {letter}=qx, say).</source>
      <translation>Ini jadual pilihan, dengan satu lajur bagi setiap tempoh. Nyatakan lajur yang hendak digunakan, pada umur dalam barisnya (--column {letter}=qx, misalnya).</translation>
    </message>
    <message>
      <source>Column {letter}</source>
      <translation>Lajur {letter}</translation>
    </message>
    <message>
      <source>the column looks like mortality, but its header was not understood. Say what it holds to use it.</source>
      <translation>lajur ini menyerupai kadar kematian, tetapi tajuknya tidak difahami. Nyatakan kandungannya untuk menggunakannya.</translation>
    </message>
    <message>
      <source>as deaths and population they give impossible rates.</source>
      <translation>sebagai kematian dan penduduk, angkanya memberi kadar yang mustahil.</translation>
    </message>
    <message>
      <source>No unit is stated for the rates. They were read as per {per:,.0f}, the only one that fits.</source>
      <translation>Unit kadar tidak dinyatakan. Kadar dibaca bagi setiap {per:,.0f}, satu-satunya yang munasabah.</translation>
    </message>
    <message>
      <source>From their sizes, column {deaths} was read as the deaths and column {population} as the population.</source>
      <translation>Daripada saiznya, lajur {deaths} dibaca sebagai kematian dan lajur {population} sebagai penduduk.</translation>
    </message>
    <message>
      <source>Column {letter} was read as “{measure}”, because nothing else fits its figures.</source>
      <translation>Lajur {letter} dibaca sebagai “{measure}”, kerana tiada ukuran lain yang sepadan dengan angkanya.</translation>
    </message>
    <message>
      <source>Column {letter} was read as “{measure}”, because it begins or ends as only that does.</source>
      <translation>Lajur {letter} dibaca sebagai “{measure}”, kerana hanya ukuran itu yang bermula atau berakhir begitu.</translation>
    </message>
    <message>
      <source>Column {letter} was read as “{measure}”, from the file's name and the figures.</source>
      <translation>Lajur {letter} dibaca sebagai “{measure}”, berdasarkan nama fail dan angkanya.</translation>
    </message>
    <message>
      <source>Column {letter} is headed “{header}”, but its figures show that it holds “{measure}”.</source>
      <translation>Lajur {letter} bertajuk “{header}”, tetapi angkanya menunjukkan bahawa kandungannya “{measure}”.</translation>
    </message>
    <message>
      <source>The headers were not understood; the columns were recognised by the life table's identities.</source>
      <translation>Pengepala tidak dikenali; lajur dikenal pasti melalui hubungan antara lajur jadual hayat.</translation>
    </message>
    <message>
      <source>Nothing says what column {letter} holds. Say which measure it is (--measure mx, qx, lx, dx or deaths).</source>
      <translation>Tiada keterangan tentang kandungan lajur {letter}. Nyatakan ukurannya (--measure mx, qx, lx, dx atau deaths).</translation>
    </message>
    <message>
      <source>Column {letter} is not in plain rates, and its unit is not stated. Give it (--per 1000, say).</source>
      <translation>Lajur {letter} bukan kadar seorang, dan unitnya tidak dinyatakan. Berikan unitnya (--per 1000, misalnya).</translation>
    </message>
    <message>
      <source>Several columns could be the population for the deaths in column {letter}. Mark the others as not used (--column LETTER=ignore).</source>
      <translation>Beberapa lajur boleh menjadi penduduk bagi kematian dalam lajur {letter}. Tandakan yang lain sebagai tidak digunakan (--column HURUF=ignore).</translation>
    </message>
    <message>
      <source>The figures in column {letter} do not look like what the file calls them. Say what they are.</source>
      <translation>Angka dalam lajur {letter} tidak kelihatan seperti yang disebut dalam fail. Nyatakan kandungannya.</translation>
    </message>
    <message>
      <source>Read as the file says, column {letter} gives death rates that no human population has had. Check the unit and the years covered (--years), or say what the figures are.</source>
      <translation>Jika dibaca mengikut fail, lajur {letter} memberi kadar kematian yang tidak pernah dialami mana-mana penduduk. Semak unit dan tahun yang diliputi (--years), atau nyatakan apakah angka itu.</translation>
    </message>
    <message>
      <source>Population in thousands</source>
      <translation>Penduduk dalam ribu</translation>
    </message>
    <message>
      <source>One-year q at these ages</source>
      <translation>q satu tahun pada umur ini</translation>
    </message>
    <message>
      <source>Probabilities of surviving (npx)</source>
      <translation>Kebarangkalian terus hidup (npx)</translation>
    </message>
    <message>
      <source>Person-years (nLx)</source>
      <translation>Tahun-orang (nLx)</translation>
    </message>
    <message>
      <source>Years left to live (Tx)</source>
      <translation>Baki tahun hidup (Tx)</translation>
    </message>
    <message>
      <source>{measure}, per {unit:,.0f}</source>
      <translation>{measure}, per {unit:,.0f}</translation>
    </message>
    <message>
      <source>nothing shows these columns to be part of a life table.</source>
      <translation>tiada tanda bahawa lajur ini sebahagian daripada jadual hayat.</translation>
    </message>
    <message>
      <source>a life table does not need these columns.</source>
      <translation>jadual hayat tidak memerlukan lajur ini.</translation>
    </message>
    <message>
      <source>these columns repeat others.</source>
      <translation>lajur ini mengulangi lajur lain.</translation>
    </message>
    <message>
      <source>This gives no table.</source>
      <translation>Pilihan ini tidak menghasilkan jadual.</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} would be {years:.1f}.</source>
      <translation>Jangkaan hayat pada umur {age} menjadi {years:.1f}.</translation>
    </message>
    <message>
      <source>No table was found: there must be a column of ages beside deaths and population, or nmx, nqx, lx or dx. If there is, say what the columns hold (--column A=age --column B=deaths).</source>
      <translation>Jadual tidak ditemui: mesti ada lajur umur di sebelah kematian dan penduduk, atau nmx, nqx, lx atau dx. Jika ada, nyatakan kandungan lajur (--column A=age --column B=deaths).</translation>
    </message>
    <message>
      <source>This looks like a population, with no deaths. Open it together with the file of deaths. If these are deaths, say so (--measure deaths).</source>
      <translation>Ini kelihatan seperti data penduduk, tanpa kematian. Bukalah bersama fail kematian. Jika ini kematian, nyatakannya (--measure deaths).</translation>
    </message>
    <message>
      <source>The file's columns disagree. In “{name}”, life expectancy is {first:.2f} from “{measure}” and {second:.2f} from “{other}”. Say which to build from.</source>
      <translation>Lajur dalam fail tidak sepadan. Bagi “{name}”, jangkaan hayat ialah {first:.2f} daripada “{measure}” dan {second:.2f} daripada “{other}”. Pilih yang hendak digunakan.</translation>
    </message>
    <message>
      <source>{file}: {reason}</source>
      <translation>{file}: {reason}</translation>
    </message>
    <message>
      <source>nothing says what these figures by age are. Say what their columns hold to use them.</source>
      <translation>tiada keterangan tentang angka mengikut umur ini. Nyatakan kandungan lajurnya untuk menggunakannya.</translation>
    </message>
    <message>
      <source>This is Lifetable's own table, so it was built from its nqx, with the counts for their precision.</source>
      <translation>Ini jadual buatan Lifetable sendiri, jadi dibina daripada nqx-nya, dengan bilangannya untuk ketepatan.</translation>
    </message>
    <message>
      <source>children</source>
      <translation>anak</translation>
    </message>
    <message>
      <source>Filled from the standard</source>
      <translation>Diisi daripada piawai</translation>
    </message>
    <message>
      <source>Probability of dying (qx)</source>
      <translation>Kebarangkalian mati (qx)</translation>
    </message>
    <message>
      <source>Life expectancy (ex)</source>
      <translation>Jangkaan hayat (ex)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Reja</translation>
    </message>
    <message>
      <source>Data (abridged)</source>
      <translation>Data (ringkas)</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Expanded</source>
      <translation>Hasil pengembangan</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>Selang 95%</translation>
    </message>
    <message>
      <source>No deaths</source>
      <translation>Tiada kematian</translation>
    </message>
    <message>
      <source>Data above the fit (%)</source>
      <translation>Data di atas lengkung (%)</translation>
    </message>
    <message>
      <source>Data above the fit (standard errors)</source>
      <translation>Data di atas lengkung (ralat piawai)</translation>
    </message>
    <message>
      <source>Other methods</source>
      <translation>Kaedah lain</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Tahun</translation>
    </message>
    <message>
      <source>Age group</source>
      <translation>Kumpulan umur</translation>
    </message>
    <message>
      <source>Share of the gap (years)</source>
      <translation>Bahagian jurang (tahun)</translation>
    </message>
    <message>
      <source>At age {age}, life expectancy is {years:.2f} years higher in “{higher}” than in “{lower}”. The age group that matters most is {group}, with {part:.2f} years. Bars above zero favour “{second}”.</source>
      <translation>Pada umur {age}, jangkaan hayat di “{higher}” lebih tinggi {years:.2f} tahun berbanding “{lower}”. Kumpulan umur yang paling berpengaruh ialah {group}, sebanyak {part:.2f} tahun. Palang di atas sifar memihak kepada “{second}”.</translation>
    </message>
    <message>
      <source>No heaping</source>
      <translation>Tiada penimbunan</translation>
    </message>
    <message>
      <source>Last digit of age</source>
      <translation>Digit terakhir umur</translation>
    </message>
    <message>
      <source>Share (%), blended by Myers's method</source>
      <translation>Bahagian (%), mengikut kaedah Myers</translation>
    </message>
    <message>
      <source>Life table: {name}</source>
      <translation>Jadual hayat: {name}</translation>
    </message>
    <message>
      <source>Life tables</source>
      <translation>Jadual hayat</translation>
    </message>
    <message>
      <source>Figure {number}. {caption}</source>
      <translation>Rajah {number}. {caption}</translation>
    </message>
    <message>
      <source>Made with Lifetable {version}</source>
      <translation>Dibuat dengan Lifetable {version}</translation>
    </message>
    <message>
      <source>The populations compared</source>
      <translation>Perbandingan populasi</translation>
    </message>
    <message>
      <source>No table for “{name}”: {reason}</source>
      <translation>Tiada jadual bagi “{name}”: {reason}</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>The probability of dying at each age, on a log scale.</source>
      <translation>Kebarangkalian mati pada setiap umur, dalam skala logaritma.</translation>
    </message>
    <message>
      <source>The gap in life expectancy, split by age (Arriaga 1984).</source>
      <translation>Jurang jangkaan hayat, dihuraikan mengikut umur (Arriaga 1984).</translation>
    </message>
    <message>
      <source>The probability of dying at each age, on a log scale. Each age group of the data is drawn as its one-year equivalent. Method: {method}.</source>
      <translation>Kebarangkalian mati pada setiap umur, dalam skala logaritma. Setiap kumpulan umur data dilukis sebagai setara satu tahunnya. Kaedah: {method}.</translation>
    </message>
    <message>
      <source>Data checks</source>
      <translation>Semakan data</translation>
    </message>
    <message>
      <source>The checks found nothing to warn of.</source>
      <translation>Semakan tidak menemui apa-apa yang perlu diberi amaran.</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Amaran: {text}</translation>
    </message>
    <message>
      <source>Ages by their last digit.</source>
      <translation>Umur mengikut digit terakhirnya.</translation>
    </message>
    <message>
      <source>Method and assumptions</source>
      <translation>Kaedah dan andaian</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Data input</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Sumber</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Catatan</translation>
    </message>
    <message>
      <source>Under age 5</source>
      <translation>Bawah umur 5</translation>
    </message>
    <message>
      <source>Survivors to each age.</source>
      <translation>Bilangan yang hidup hingga setiap umur.</translation>
    </message>
    <message>
      <source>Abridged table</source>
      <translation>Jadual ringkas</translation>
    </message>
    <message>
      <source>Low and high are 95% limits, by Chiang's variance with Silcocks's term for the open group.</source>
      <translation>Bawah dan atas ialah had 95%, mengikut varians Chiang dengan sebutan Silcocks bagi kumpulan terbuka.</translation>
    </message>
    <message>
      <source>Complete table</source>
      <translation>Jadual lengkap</translation>
    </message>
    <message>
      <source>mx: death rate. qx: probability of dying. lx: survivors. dx: deaths. Lx: person-years lived. Tx: person-years left. ex: life expectancy.</source>
      <translation>mx: kadar kematian. qx: kebarangkalian mati. lx: bilangan yang hidup. dx: kematian. Lx: tahun-orang yang dilalui. Tx: baki tahun-orang. ex: jangkaan hayat.</translation>
    </message>
    <message>
      <source>Low and high are 95% limits.</source>
      <translation>Bawah dan atas ialah had 95%.</translation>
    </message>
    <message>
      <source>Commutation columns at {rate}% interest</source>
      <translation>Lajur komutasi pada faedah {rate}%</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>Perbandingan kaedah</translation>
    </message>
    <message>
      <source>Methods that cover only some ages are listed last.</source>
      <translation>Kaedah yang hanya meliputi sebahagian umur disenaraikan terakhir.</translation>
    </message>
    <message>
      <source>The methods that rank highest.</source>
      <translation>Kaedah dengan kedudukan tertinggi.</translation>
    </message>
    <message>
      <source>In the data, {counted:.1f} of 1,000 die before age 1.</source>
      <translation>Dalam data, {counted:.1f} daripada 1,000 mati sebelum umur 1.</translation>
    </message>
    <message>
      <source>In the data, {counted:.1f} of 1,000 die before age 5.</source>
      <translation>Dalam data, {counted:.1f} daripada 1,000 mati sebelum umur 5.</translation>
    </message>
    <message>
      <source>In the data, {counted:.0f} of 1,000 aged 15 die before 60.</source>
      <translation>Dalam data, {counted:.0f} daripada 1,000 orang berumur 15 mati sebelum 60.</translation>
    </message>
    <message>
      <source>The abridged table gives {counted:.1f} years.</source>
      <translation>Jadual ringkas memberi {counted:.1f} tahun.</translation>
    </message>
    <message>
      <source>It ignores the ages within its open group.</source>
      <translation>Jadual itu mengabaikan susunan umur dalam kumpulan terbukanya.</translation>
    </message>
    <message>
      <source>The same figures give a life expectancy from {low:.1f} to {high:.1f} years, depending on the family.</source>
      <translation>Angka yang sama memberikan jangkaan hayat dari {low:.1f} hingga {high:.1f} tahun, bergantung pada keluarga.</translation>
    </message>
    <message>
      <source>The places that stand out pull the expected figures with them, so a place in line with the ordinary ones is not marked.</source>
      <translation>Tempat-tempat yang menonjol turut mengalih angka jangkaan, maka tempat yang sejajar dengan tempat-tempat biasa tidak ditanda.</translation>
    </message>
    <message>
      <source>Check that deaths are being registered</source>
      <translation>Semak sama ada semua kematian didaftarkan</translation>
    </message>
    <message>
      <source>So few deaths more likely means missing records than good health. Compare the register with burials and the health centre's records, and check the population figure. Until then, do not quote the life expectancy found here; that of all places together may be too high as well.</source>
      <translation>Kematian sesedikit ini lebih mungkin bermakna rekod yang hilang berbanding kesihatan yang baik. Bandingkan daftar dengan rekod pengebumian dan klinik kesihatan, dan semak bilangan penduduk. Sebelum itu, jangan petik jangkaan hayat tempat ini; angka gabungan semua tempat juga mungkin terlalu tinggi.</translation>
    </message>
    <message>
      <source>Find out why more people die</source>
      <translation>Siasat mengapa lebih ramai orang meninggal</translation>
    </message>
    <message>
      <source>First make sure that the population is not undercounted, and that deaths of people from elsewhere, as in a hospital, are not counted here. If the figures hold, ask the health service to look at the causes.</source>
      <translation>Pastikan dahulu penduduk tidak terkurang kira, dan kematian orang dari tempat lain, misalnya di hospital, tidak dikira di sini. Jika angkanya betul, minta pejabat kesihatan meneliti puncanya.</translation>
    </message>
    <message>
      <source>See why fewer people die</source>
      <translation>Teliti mengapa kurang orang meninggal</translation>
    </message>
    <message>
      <source>Health may be better here, or some deaths may be missing. Check the register before drawing lessons.</source>
      <translation>Kesihatan di sini mungkin lebih baik, atau sebahagian kematian tidak didaftarkan. Semak daftar sebelum mengambil pengajaran.</translation>
    </message>
    <message>
      <source>These tables have no counts of deaths and population, so there is no telling which differences between the places are only chance.</source>
      <translation>Jadual-jadual ini tiada bilangan kematian dan penduduk, maka tidak dapat diketahui perbezaan antara tempat yang mana hanya kebetulan.</translation>
    </message>
    <message>
      <source>And {count:,.0f} more, marked in the table of places.</source>
      <translation>Dan {count:,.0f} lagi, ditanda dalam jadual tempat.</translation>
    </message>
    <message>
      <source>The other places</source>
      <translation>Tempat-tempat lain</translation>
    </message>
    <message>
      <source>No place stands out</source>
      <translation>Tiada tempat yang menonjol</translation>
    </message>
    <message>
      <source>In {count:,.0f} of the {total:,.0f} places, the number of deaths is within what chance can explain. Such a place deserves no praise or blame for its rank, which will change from one period to the next. A real difference can stay hidden in a small place; more years of data would show it.</source>
      <translation>Di {count:,.0f} daripada {total:,.0f} tempat, bilangan kematian masih dalam had kebetulan. Tempat sedemikian tidak wajar dipuji atau disalahkan kerana urutannya, yang akan berubah dari satu tempoh ke tempoh berikutnya. Perbezaan sebenar boleh tersembunyi di tempat kecil; data beberapa tahun akan menunjukkannya.</translation>
    </message>
    <message>
      <source>“Expected” is how many deaths a place would have if its people, age for age, died at the same rates as those of all places together.</source>
      <translation>“Jangkaan” ialah bilangan kematian di sesuatu tempat sekiranya penduduknya, pada setiap umur, meninggal pada kadar yang sama seperti gabungan semua tempat.</translation>
    </message>
    <message>
      <source>In all places together, life expectancy at age {age} is {years:.1f} years.</source>
      <translation>Bagi gabungan semua tempat, jangkaan hayat pada umur {age} ialah {years:.1f} tahun.</translation>
    </message>
    <message>
      <source>In all places together, life expectancy at birth is {years:.1f} years.</source>
      <translation>Bagi gabungan semua tempat, jangkaan hayat ketika lahir ialah {years:.1f} tahun.</translation>
    </message>
    <message>
      <source>Allowing for chance, it lies between {low:.1f} and {high:.1f}.</source>
      <translation>Dengan mengambil kira faktor kebetulan, angkanya antara {low:.1f} dengan {high:.1f}.</translation>
    </message>
    <message>
      <source>It is {female:.1f} for women and {male:.1f} for men.</source>
      <translation>Bagi perempuan {female:.1f} dan bagi lelaki {male:.1f}.</translation>
    </message>
    <message>
      <source>The {count:,.0f} places registered {deaths:,.0f} deaths.</source>
      <translation>Sebanyak {count:,.0f} tempat itu mendaftarkan {deaths:,.0f} kematian.</translation>
    </message>
    <message>
      <source>{group}: life expectancy runs from {low:.1f} years in {last} to {high:.1f} in {first}.</source>
      <translation>{group}: jangkaan hayat berjulat dari {low:.1f} tahun di {last} hingga {high:.1f} di {first}.</translation>
    </message>
    <message>
      <source>In {period} it was {years:.1f}; the change since may be only chance.</source>
      <translation>Pada {period} angkanya {years:.1f}; perubahan sejak itu mungkin hanya kebetulan.</translation>
    </message>
    <message>
      <source>In {period} it was {years:.1f}; the change since is more than chance can explain.</source>
      <translation>Pada {period} angkanya {years:.1f}; perubahan sejak itu melebihi faktor kebetulan.</translation>
    </message>
    <message>
      <source>{deaths:,.0f} deaths were registered, where about {expected} were expected.</source>
      <translation>{deaths:,.0f} kematian didaftarkan, sedangkan jangkaannya kira-kira {expected}.</translation>
    </message>
    <message>
      <source>A report on all places needs at least two places with tables for the same sex and period.</source>
      <translation>Laporan tentang semua tempat memerlukan sekurang-kurangnya dua tempat yang mempunyai jadual bagi jantina dan tempoh yang sama.</translation>
    </message>
    <message>
      <source>Table of places</source>
      <translation>Jadual tempat</translation>
    </message>
    <message>
      <source>How it was made</source>
      <translation>Cara pembinaan</translation>
    </message>
    <message>
      <source>Mortality by place</source>
      <translation>Kematian mengikut tempat</translation>
    </message>
    <message>
      <source>Places left out, because they have no data for this period: {count:,.0f} ({names}).</source>
      <translation>Tempat yang ditinggalkan kerana tiada data bagi tempoh ini: {count:,.0f} ({names}).</translation>
    </message>
    <message>
      <source>Places left out of the figures above, because they are not divided by sex as the others are: {count:,.0f} ({names}). Give every place in the same way to include them.</source>
      <translation>Tempat yang tidak termasuk dalam angka di atas kerana tidak dibahagikan mengikut jantina seperti yang lain: {count:,.0f} ({names}). Isikan semua tempat dengan cara yang sama supaya turut dikira.</translation>
    </message>
    <message>
      <source>Places for which a life table could not be made: {count:,.0f}. The reasons are under “Data checks”.</source>
      <translation>Tempat yang jadual hayatnya tidak dapat dibina: {count:,.0f}. Sebabnya ada di bawah “Semakan data”.</translation>
    </message>
    <message>
      <source>The places compared</source>
      <translation>Perbandingan antara tempat</translation>
    </message>
    <message>
      <source>Each point is a place. At 1 it has as many deaths as expected, and at 2 twice as many. Small places, on the left, stray further by chance. Only a point outside the shaded funnel needs explaining.</source>
      <translation>Setiap titik ialah satu tempat. Pada 1 kematiannya sama dengan jangkaan, dan pada 2 dua kali ganda. Tempat kecil, di kiri, menyimpang lebih jauh secara kebetulan. Hanya titik di luar corong berlorek yang perlu dijelaskan.</translation>
    </message>
    <message>
      <source>The places in order of life expectancy.</source>
      <translation>Tempat disusun mengikut jangkaan hayat.</translation>
    </message>
    <message>
      <source>Each bar shows where the true figure probably lies. Where bars overlap widely, the order is mostly chance.</source>
      <translation>Setiap garis tegak menunjukkan di mana angka sebenar mungkin berada. Jika garis-garis banyak bertindih, urutannya sebahagian besarnya kebetulan.</translation>
    </message>
    <message>
      <source>Life expectancy over time, in all the places that have data for each period.</source>
      <translation>Jangkaan hayat dari semasa ke semasa, di semua tempat yang mempunyai data bagi setiap tempoh.</translation>
    </message>
    <message>
      <source>Each place is set against the whole of its own sex and period, in which no total is counted beside its parts. Expected deaths allow for age, sex, the years covered and any completeness that was given.</source>
      <translation>Setiap tempat dibandingkan dengan gabungan bagi jantina dan tempohnya sendiri; di dalamnya, jumlah tidak dikira lagi bersama bahagian-bahagiannya. Kematian dijangka mengambil kira umur, jantina, tahun yang diliputi dan kelengkapan jika diberi.</translation>
    </message>
    <message>
      <source>A place is marked only outside exact Poisson limits that are widened for the number of places. If no place truly differed, at least 95 funnels in 100 would mark none. A marked place with under two thirds of its expected deaths is taken as likely under-registered.</source>
      <translation>Sesuatu tempat ditanda hanya jika berada di luar had Poisson tepat yang dilebarkan mengikut bilangan tempat. Jika tiada tempat yang benar-benar berbeza, sekurang-kurangnya 95 daripada 100 corong tidak menanda satu pun. Tempat bertanda yang kematiannya kurang daripada dua pertiga jangkaan dianggap mungkin kurang didaftarkan.</translation>
    </message>
    <message>
      <source>A place's plausible ranks run from just after all the places that clearly live longer to just before all those that clearly live less long. One that is likely under-registered could have any rank.</source>
      <translation>Urutan yang munasabah bagi sesuatu tempat bermula sejurus selepas semua tempat yang jelas lebih panjang hayatnya, hingga sejurus sebelum semua yang jelas lebih pendek hayatnya. Tempat yang mungkin kurang didaftarkan boleh berada di mana-mana urutan.</translation>
    </message>
    <message>
      <source>{warned:,.0f} of the {total:,.0f} populations have warnings, such as for few deaths. The exported summary lists them.</source>
      <translation>{warned:,.0f} daripada {total:,.0f} populasi mendapat amaran, misalnya kerana kematiannya sedikit. Ringkasan yang dieksport menyenaraikannya.</translation>
    </message>
    <message>
      <source>And {count:,.0f} more, listed in the exported summary.</source>
      <translation>Dan {count:,.0f} lagi, disenaraikan dalam ringkasan yang dieksport.</translation>
    </message>
    <message>
      <source>Other places</source>
      <translation>Tempat lain</translation>
    </message>
    <message>
      <source>{range} deaths per 1,000 a year</source>
      <translation>{range} kematian per 1,000 setahun</translation>
    </message>
    <message>
      <source>Life expectancy at {age}</source>
      <translation>Jangkaan hayat pada umur {age}</translation>
    </message>
    <message>
      <source>Life expectancy at birth</source>
      <translation>Jangkaan hayat ketika lahir</translation>
    </message>
    <message>
      <source>Estimate and 95% interval</source>
      <translation>Anggaran dan selang 95%</translation>
    </message>
    <message>
      <source>Plausible ranks: {ranks} of {count:,.0f}.</source>
      <translation>Urutan yang munasabah: {ranks} daripada {count:,.0f}.</translation>
    </message>
    <message>
      <source>from the lowest to the highest</source>
      <translation>dari terendah ke tertinggi</translation>
    </message>
    <message>
      <source>from the highest to the lowest</source>
      <translation>dari tertinggi ke terendah</translation>
    </message>
    <message>
      <source>What chance can explain</source>
      <translation>Had kebetulan</translation>
    </message>
    <message>
      <source>Within chance</source>
      <translation>Dalam had</translation>
    </message>
    <message>
      <source>{name}: {deaths:,.0f} deaths where {expected:,.1f} were expected. SMR {ratio}.</source>
      <translation>{name}: {deaths:,.0f} kematian, dengan jangkaan {expected:,.1f}. SMR {ratio}.</translation>
    </message>
    <message>
      <source>Deaths ÷ expected deaths (SMR)</source>
      <translation>Kematian ÷ jangkaan (SMR)</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Lebih</translation>
    </message>
    <message>
      <source>Fewer</source>
      <translation>Kurang</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Semak</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Dijangka</translation>
    </message>
    <message>
      <source>Ranks</source>
      <translation>Urutan</translation>
    </message>
    <message>
      <source>SMR: deaths divided by expected deaths. In brackets: 95% intervals. More and Fewer: more or fewer deaths than chance can explain. Check: likely under-registered. Ranks: the best and the worst that the place could plausibly hold, where 1 lives longest.</source>
      <translation>SMR: kematian dibahagi kematian dijangka. Dalam kurungan: selang 95%. Lebih dan Kurang: kematian lebih banyak atau lebih sedikit daripada yang dapat dijelaskan oleh kebetulan. Semak: mungkin kurang didaftarkan. Urutan: yang terbaik dan terburuk yang munasabah bagi tempat itu; 1 bermaksud paling panjang hayat.</translation>
    </message>
    <message>
      <source>That is within what chance can explain.</source>
      <translation>Itu masih dalam had kebetulan.</translation>
    </message>
    <message>
      <source>That is beyond what chance can explain.</source>
      <translation>Itu di luar had kebetulan.</translation>
    </message>
    <message>
      <source>What was measured and what was assumed</source>
      <translation>Apa yang diukur dan apa yang diandaikan</translation>
    </message>
    <message>
      <source>First census</source>
      <translation>Banci pertama</translation>
    </message>
    <message>
      <source>Mean age at births</source>
      <translation>Purata umur ketika kelahiran</translation>
    </message>
    <message>
      <source>{count:,.0f} of the tables rest on indirect estimates, whose errors no interval here allows for. Each was made as that of “{name}” was:</source>
      <translation>{count:,.0f} jadual bersandar pada anggaran tidak langsung, yang ralatnya tidak diambil kira oleh selang di sini. Setiap satu dibuat seperti jadual “{name}”:</translation>
    </message>
    <message>
      <source>Other families</source>
      <translation>Keluarga lain</translation>
    </message>
    <message>
      <source>Not in the mean</source>
      <translation>Tidak termasuk dalam purata</translation>
    </message>
    <message>
      <source>Deaths per 1,000</source>
      <translation>Kematian per 1,000</translation>
    </message>
    <message>
      <source>Ages used</source>
      <translation>Umur yang digunakan</translation>
    </message>
    <message>
      <source>Other ages</source>
      <translation>Umur lain</translation>
    </message>
    <message>
      <source>Fitted line</source>
      <translation>Garis padanan</translation>
    </message>
    <message>
      <source>Registered death rate above each age</source>
      <translation>Kadar kematian berdaftar melebihi setiap umur</translation>
    </message>
    <message>
      <source>Entry rate less growth</source>
      <translation>Kadar masuk tolak pertumbuhan</translation>
    </message>
    <message>
      <source>Entry rate</source>
      <translation>Kadar masuk</translation>
    </message>
    <message>
      <source>Implied life expectancy</source>
      <translation>Jangkaan hayat tersirat</translation>
    </message>
    <message>
      <source>Logit of Brass's general standard</source>
      <translation>Logit piawai am Brass</translation>
    </message>
    <message>
      <source>Logit of the data</source>
      <translation>Logit data</translation>
    </message>
    <message>
      <source>Child mortality</source>
      <translation>Mortaliti kanak-kanak</translation>
    </message>
    <message>
      <source>Adult mortality</source>
      <translation>Mortaliti dewasa</translation>
    </message>
    <message>
      <source>Spread across families</source>
      <translation>Julat antara keluarga</translation>
    </message>
    <message>
      <source>Which family fits</source>
      <translation>Keluarga yang sepadan</translation>
    </message>
    <message>
      <source>That refers to about {date:.1f}.</source>
      <translation>Angka itu merujuk kepada sekitar {date:.1f}.</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {q1:.1f} die before age 1 and {q5:.1f} before age 5, by {model} and the mothers aged {ages}.</source>
      <translation>Daripada 1,000 bayi lahir, {q1:.1f} mati sebelum umur 1 dan {q5:.1f} sebelum umur 5, menurut {model} dan ibu berumur {ages}.</translation>
    </message>
    <message>
      <source>By age of mother</source>
      <translation>Mengikut umur ibu</translation>
    </message>
    <message>
      <source>Means by family</source>
      <translation>Purata mengikut keluarga</translation>
    </message>
    <message>
      <source>Child mortality over time, by age of mother</source>
      <translation>Mortaliti kanak-kanak dari semasa ke semasa, mengikut umur ibu</translation>
    </message>
    <message>
      <source>Of 1,000 people aged 15, {q:.0f} die before 60, by {model} and the respondents aged {ages}.</source>
      <translation>Daripada 1,000 orang berumur 15, {q:.0f} mati sebelum umur 60, menurut {model} dan responden berumur {ages}.</translation>
    </message>
    <message>
      <source>By age of respondent</source>
      <translation>Mengikut umur responden</translation>
    </message>
    <message>
      <source>Adult mortality over time, by age of respondent</source>
      <translation>Mortaliti dewasa dari semasa ke semasa, mengikut umur responden</translation>
    </message>
    <message>
      <source>{method} finds no completeness on these ages.</source>
      <translation>{method} tidak menemui kelengkapan pada umur ini.</translation>
    </message>
    <message>
      <source>About {share:.0%} of adults' deaths are registered, by {method}.</source>
      <translation>Kira-kira {share:.0%} kematian dewasa didaftarkan, menurut {method}.</translation>
    </message>
    <message>
      <source>By method</source>
      <translation>Mengikut kaedah</translation>
    </message>
    <message>
      <source>By age range</source>
      <translation>Mengikut julat umur</translation>
    </message>
    <message>
      <source>Life expectancy was given, so it is the same in every family.</source>
      <translation>Jangkaan hayat telah diberikan, maka ia sama dalam setiap keluarga.</translation>
    </message>
    <message>
      <source>Life expectancy at birth by family</source>
      <translation>Jangkaan hayat ketika lahir mengikut keluarga</translation>
    </message>
    <message>
      <source>The life expectancy that each age implies</source>
      <translation>Jangkaan hayat yang tersirat daripada setiap umur</translation>
    </message>
    <message>
      <source>Brass's logit fit</source>
      <translation>Pemadanan logit Brass</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Kedudukan</translation>
    </message>
    <message>
      <source>Page {number} of {total}</source>
      <translation>Halaman {number} daripada {total}</translation>
    </message>
    <message>
      <source>This computer has no fonts. Install some, such as the package fonts-dejavu-core.</source>
      <translation>Komputer ini tiada fon. Pasang fon, misalnya pakej fonts-dejavu-core.</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Buku kerja Excel</translation>
    </message>
    <message>
      <source>Text in the HMD's layout</source>
      <translation>Teks dalam susun atur HMD</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Menyimpan…</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>{path} disimpan</translation>
    </message>
    <message>
      <source>There is no table yet.</source>
      <translation>Belum ada jadual.</translation>
    </message>
    <message>
      <source>Export table</source>
      <translation>Eksport jadual</translation>
    </message>
    <message>
      <source>Expand all</source>
      <translation>Kembangkan semua</translation>
    </message>
    <message>
      <source>{done:,.0f} of {total:,.0f} populations were written to {path}.</source>
      <translation>{done:,.0f} daripada {total:,.0f} populasi ditulis ke {path}.</translation>
    </message>
    <message>
      <source>The summary, with each population's warnings, is in {path}.</source>
      <translation>Ringkasan, beserta amaran setiap populasi, ada dalam {path}.</translation>
    </message>
    <message>
      <source>Expanding all populations…</source>
      <translation>Mengembangkan semua populasi…</translation>
    </message>
    <message>
      <source>There is no plot to save yet.</source>
      <translation>Belum ada graf untuk disimpan.</translation>
    </message>
    <message>
      <source>Save plot</source>
      <translation>Simpan graf</translation>
    </message>
    <message>
      <source>Save a blank workbook</source>
      <translation>Simpan buku kerja kosong</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>Membuka…</translation>
    </message>
    <message>
      <source>Pasted table {number}</source>
      <translation>Jadual tampalan {number}</translation>
    </message>
    <message>
      <source>This is a population. Now open its deaths, and the two will be joined.</source>
      <translation>Ini data penduduk. Sekarang buka data kematiannya, dan kedua-duanya akan digabungkan.</translation>
    </message>
    <message>
      <source>{count:,.0f} populations were added.</source>
      <translation>{count:,.0f} populasi ditambah.</translation>
    </message>
    <message>
      <source>Tables joined to their population: {count:,.0f}.</source>
      <translation>Jadual yang digabungkan dengan penduduknya: {count:,.0f}.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Batal</translation>
    </message>
    <message>
      <source>Pasted table</source>
      <translation>Jadual ditampal</translation>
    </message>
    <message>
      <source>Open a file</source>
      <translation>Buka fail</translation>
    </message>
    <message>
      <source>This file holds more than a population, so it was added as it is.</source>
      <translation>Fail ini mengandungi lebih daripada penduduk, jadi ia ditambah seadanya.</translation>
    </message>
    <message>
      <source>Add the population</source>
      <translation>Tambah penduduk</translation>
    </message>
    <message>
      <source>A project opens alone. Open the other files after it.</source>
      <translation>Projek dibuka bersendirian. Buka fail lain selepas itu.</translation>
    </message>
    <message>
      <source>Open a register</source>
      <translation>Buka daftar</translation>
    </message>
    <message>
      <source>Open a reference table</source>
      <translation>Buka jadual rujukan</translation>
    </message>
    <message>
      <source>There is nothing to paste. Select the table in your spreadsheet, with its headers, and copy it.</source>
      <translation>Tiada apa-apa untuk ditampal. Pilih jadual dalam hamparan anda, beserta pengepalanya, kemudian salin.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>“{name}” is already open in another Lifetable window. Changes made in one do not show in the other.</source>
      <translation>“{name}” sudah dibuka dalam tetingkap Lifetable yang lain. Perubahan dalam satu tetingkap tidak muncul dalam tetingkap yang lain.</translation>
    </message>
    <message>
      <source>Lifetable project</source>
      <translation>Projek Lifetable</translation>
    </message>
    <message>
      <source>Save project</source>
      <translation>Simpan projek</translation>
    </message>
    <message>
      <source>“{name}” is open in another Lifetable window.</source>
      <translation>“{name}” sedang dibuka dalam tetingkap Lifetable yang lain.</translation>
    </message>
    <message>
      <source>Save your work under another name to keep both.</source>
      <translation>Simpan kerja anda dengan nama lain untuk mengekalkan kedua-duanya.</translation>
    </message>
    <message>
      <source>Choose another name</source>
      <translation>Pilih nama lain</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Ganti</translation>
    </message>
    <message>
      <source>“{name}” was changed by another window or program after you opened it.</source>
      <translation>“{name}” telah diubah oleh tetingkap atau program lain selepas anda membukanya.</translation>
    </message>
    <message>
      <source>(with no headline figures yet for {count:,.0f} populations)</source>
      <translation>(angka utama belum disimpan bagi {count:,.0f} populasi)</translation>
    </message>
    <message>
      <source>Save the restored work first?</source>
      <translation>Simpan dahulu kerja yang dipulihkan?</translation>
    </message>
    <message>
      <source>Save the changes to this project?</source>
      <translation>Simpan perubahan pada projek ini?</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Simpan</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Buang</translation>
    </message>
    <message>
      <source>Lifetable closed without saving “{name}”. Restore the work as it was at {time}?</source>
      <translation>Lifetable tertutup tanpa menyimpan “{name}”. Pulihkan kerja seperti pada {time}?</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Tanpa tajuk</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Pulihkan</translation>
    </message>
    <message>
      <source>Ask me next time</source>
      <translation>Tanya lain kali</translation>
    </message>
    <message>
      <source>New table</source>
      <translation>Jadual baharu</translation>
    </message>
    <message>
      <source>{count} populations pooled</source>
      <translation>Gabungan {count} populasi</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Memproses…</translation>
    </message>
    <message>
      <source>{name}, abridged</source>
      <translation>{name}, ringkas</translation>
    </message>
    <message>
      <source>“{name}” is now the reference for: {methods}.</source>
      <translation>“{name}” kini menjadi rujukan bagi: {methods}.</translation>
    </message>
    <message>
      <source>Notices</source>
      <translation>Makluman</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>Tidak diberi</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nama</translation>
    </message>
    <message>
      <source>More about the data</source>
      <translation>Maklumat data lanjut</translation>
    </message>
    <message>
      <source>Automatic takes counts if there are any, else the most precise column.</source>
      <translation>Automatik menggunakan data bilangan jika ada; jika tiada, lajur yang paling jitu.</translation>
    </message>
    <message>
      <source>Live births over the same years. If given, infant deaths are divided by them.</source>
      <translation>Kelahiran hidup dalam tahun yang sama. Jika diberi, kematian bayi dibahagi dengannya.</translation>
    </message>
    <message>
      <source>Where the figures come from. It is printed in the report.</source>
      <translation>Asal angka-angka ini. Dicetak dalam laporan.</translation>
    </message>
    <message>
      <source>Your own notes. They are printed in the report.</source>
      <translation>Catatan anda sendiri. Dicetak dalam laporan.</translation>
    </message>
    <message>
      <source>It sets a0 and the standard that some methods lean on.</source>
      <translation>Menentukan a0 dan jadual piawai yang digunakan oleh beberapa kaedah.</translation>
    </message>
    <message>
      <source>How many years of deaths are set against one year's population.</source>
      <translation>Berapa tahun kematian yang dibandingkan dengan penduduk satu tahun.</translation>
    </message>
    <message>
      <source>Where the data say little, the recommended method leans on this country's pattern.</source>
      <translation>Jika datanya sedikit, kaedah yang disyorkan bersandar pada pola negara ini.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Tiada</translation>
    </message>
    <message>
      <source>If deaths are under-registered, the rates are raised to make up for it.</source>
      <translation>Jika pendaftaran kematian tidak lengkap, kadar dinaikkan untuk mengimbanginya.</translation>
    </message>
    <message>
      <source>Smooth as a small place</source>
      <translation>Licinkan sebagai kawasan kecil</translation>
    </message>
    <message>
      <source>For figures without deaths and population: they owe much to chance, and are not taken as exact.</source>
      <translation>Untuk angka tanpa kematian dan penduduk: banyak dipengaruhi kebetulan, jadi tidak dianggap tepat.</translation>
    </message>
    <message>
      <source>The people of the small place. Automatic estimates it from how rough the figures are.</source>
      <translation>Penduduk kawasan kecil itu. Automatik menganggarkannya daripada kekasaran angka.</translation>
    </message>
    <message>
      <source>Input table</source>
      <translation>Jadual input</translation>
    </message>
    <message>
      <source>The whole number {value}</source>
      <translation>Nombor bulat {value}</translation>
    </message>
    <message>
      <source>A decimal, between {low} and {high}</source>
      <translation>Perpuluhan, antara {low} dengan {high}</translation>
    </message>
    <message>
      <source>What does “{text}” mean in the pasted cells?</source>
      <translation>Apakah maksud “{text}” dalam sel yang ditampal?</translation>
    </message>
    <message>
      <source>Other kinds of data</source>
      <translation>Jenis data lain</translation>
    </message>
    <message>
      <source>Add a column</source>
      <translation>Tambah lajur</translation>
    </message>
    <message>
      <source>Remove this column</source>
      <translation>Buang lajur ini</translation>
    </message>
    <message>
      <source>Click to say what this column holds.</source>
      <translation>Klik untuk menyatakan kandungan lajur ini.</translation>
    </message>
    <message>
      <source>YYYY-MM-DD</source>
      <translation>TTTT-BB-HH</translation>
    </message>
    <message>
      <source>Use these choices for all</source>
      <translation>Gunakan pilihan ini untuk semua</translation>
    </message>
    <message>
      <source>For every population with this kind of data.</source>
      <translation>Untuk setiap populasi dengan jenis data ini.</translation>
    </message>
    <message>
      <source>The model life tables that supply what the data do not.</source>
      <translation>Jadual hayat model yang melengkapkan apa yang tiada dalam data.</translation>
    </message>
    <message>
      <source>Automatic takes the classic tables for children ever born, and else the extended.</source>
      <translation>Automatik menggunakan jadual klasik untuk anak lahir hidup, dan selain itu jadual lanjutan.</translation>
    </message>
    <message>
      <source>Of the census or survey.</source>
      <translation>Tarikh banci atau tinjauan.</translation>
    </message>
    <message>
      <source>Of the mothers, or for the survival of fathers, theirs.</source>
      <translation>Umur ibu, atau bagi kemandirian bapa, umur bapa.</translation>
    </message>
    <message>
      <source>Children ever born and surviving can supply these ages.</source>
      <translation>Anak lahir hidup dan masih hidup boleh mengisi umur ini.</translation>
    </message>
    <message>
      <source>As registered</source>
      <translation>Seperti didaftarkan</translation>
    </message>
    <message>
      <source>From the model</source>
      <translation>Daripada model</translation>
    </message>
    <message>
      <source>About Lifetable</source>
      <translation>Perihal Lifetable</translation>
    </message>
    <message>
      <source>Lucide (icons)</source>
      <translation>Lucide (ikon)</translation>
    </message>
    <message>
      <source>Library</source>
      <translation>Pustaka</translation>
    </message>
    <message>
      <source>Licence</source>
      <translation>Lesen</translation>
    </message>
    <message>
      <source>It works offline and never sends your data anywhere.</source>
      <translation>Berfungsi tanpa internet dan tidak pernah menghantar data anda ke mana-mana.</translation>
    </message>
    <message>
      <source>How to cite</source>
      <translation>Cara memetik</translation>
    </message>
    <message>
      <source>Cite the method too: its source is in the report and under How it was made.</source>
      <translation>Petik juga kaedahnya: sumbernya ada dalam laporan dan di Cara pembinaan.</translation>
    </message>
    <message>
      <source>The countries' patterns are fitted to the United Nations' World Population Prospects 2024 (CC BY 3.0 IGO).</source>
      <translation>Pola setiap negara dipadankan pada World Population Prospects 2024 Pertubuhan Bangsa-Bangsa Bersatu (CC BY 3.0 IGO).</translation>
    </message>
    <message>
      <source>Libraries and their licences</source>
      <translation>Pustaka dan lesennya</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Tutup</translation>
    </message>
    <message>
      <source>Import a table</source>
      <translation>Import jadual</translation>
    </message>
    <message>
      <source>Sheet shown</source>
      <translation>Helaian yang dipaparkan</translation>
    </message>
    <message>
      <source>The figures are</source>
      <translation>Angkanya ialah</translation>
    </message>
    <message>
      <source>Rates are per</source>
      <translation>Kadar bagi setiap</translation>
    </message>
    <message>
      <source>The unit of nmx or nqx.</source>
      <translation>Unit nmx atau nqx.</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Tanda perpuluhan</translation>
    </message>
    <message>
      <source>It decides whether 1.408 is a decimal or a number in the thousands.</source>
      <translation>Menentukan sama ada 1.408 ialah perpuluhan atau nombor ribuan.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Pengekodan</translation>
    </message>
    <message>
      <source>Change it if letters with accents look wrong.</source>
      <translation>Tukar jika huruf beraksen kelihatan salah.</translation>
    </message>
    <message>
      <source>Populations found: {count:,.0f}. The first is “{name}”.</source>
      <translation>Populasi yang ditemui: {count:,.0f}. Yang pertama ialah “{name}”.</translation>
    </message>
    <message>
      <source>Several measures</source>
      <translation>Beberapa ukuran</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Cari</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Kandungan</translation>
    </message>
    <message>
      <source>{question} The likeliest answer is filled in; check it against the preview.</source>
      <translation>{question} Jawapan yang paling mungkin sudah diisi; semak dengan pratonton.</translation>
    </message>
    <message>
      <source>Import a register</source>
      <translation>Import daftar</translation>
    </message>
    <message>
      <source>Day first (31/12/2018)</source>
      <translation>Hari dahulu (31/12/2018)</translation>
    </message>
    <message>
      <source>Month first (12/31/2018)</source>
      <translation>Bulan dahulu (12/31/2018)</translation>
    </message>
    <message>
      <source>One table for each sex</source>
      <translation>Satu jadual bagi setiap jantina</translation>
    </message>
    <message>
      <source>Single ages</source>
      <translation>Umur tunggal</translation>
    </message>
    <message>
      <source>Observed from</source>
      <translation>Dicerap dari</translation>
    </message>
    <message>
      <source>The first day on which every death was being registered.</source>
      <translation>Hari pertama setiap kematian didaftarkan.</translation>
    </message>
    <message>
      <source>Observed to</source>
      <translation>Dicerap hingga</translation>
    </message>
    <message>
      <source>The last such day.</source>
      <translation>Hari terakhir pendaftaran itu.</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Tarikh</translation>
    </message>
    <message>
      <source>Whether day or month comes first.</source>
      <translation>Sama ada hari atau bulan ditulis dahulu.</translation>
    </message>
    <message>
      <source>Ages are in</source>
      <translation>Unit umur</translation>
    </message>
    <message>
      <source>The unit of the ages at entry and exit.</source>
      <translation>Unit umur semasa masuk dan keluar.</translation>
    </message>
    <message>
      <source>Code for a death</source>
      <translation>Kod kematian</translation>
    </message>
    <message>
      <source>The value in the outcome column that marks a death.</source>
      <translation>Nilai dalam lajur status yang menandakan kematian.</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Penganggar</translation>
    </message>
    <message>
      <source>How time at risk is counted. The rate needs no assumption.</source>
      <translation>Cara masa berisiko dikira. Kadar tidak memerlukan andaian.</translation>
    </message>
    <message>
      <source>The age from which everyone is taken together.</source>
      <translation>Umur mulai semua orang dijadikan satu kumpulan.</translation>
    </message>
    <message>
      <source>It needs a column for the sex.</source>
      <translation>Memerlukan lajur jantina.</translation>
    </message>
    <message>
      <source>In place of five-year groups.</source>
      <translation>Sebagai ganti kumpulan lima tahun.</translation>
    </message>
    <message>
      <source>Life expectancy by each estimator</source>
      <translation>Jangkaan hayat mengikut setiap penganggar</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Keterangan</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Laporan</translation>
    </message>
    <message>
      <source>This population</source>
      <translation>Populasi ini</translation>
    </message>
    <message>
      <source>The {count} selected</source>
      <translation>{count} yang dipilih</translation>
    </message>
    <message>
      <source>All {count}</source>
      <translation>Semua ({count})</translation>
    </message>
    <message>
      <source>Overview of all places</source>
      <translation>Gambaran semua tempat</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Tajuk</translation>
    </message>
    <message>
      <source>Office</source>
      <translation>Pejabat</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Penyedia</translation>
    </message>
    <message>
      <source>It is printed at the head of the report.</source>
      <translation>Dicetak di bahagian atas laporan.</translation>
    </message>
    <message>
      <source>Populations</source>
      <translation>Populasi</translation>
    </message>
    <message>
      <source>The overview takes any number of populations; the full report takes up to {count}.</source>
      <translation>Gambaran memuatkan seberapa banyak populasi; laporan penuh memuatkan hingga {count}.</translation>
    </message>
    <message>
      <source>Compare the methods</source>
      <translation>Bandingkan kaedah</translation>
    </message>
    <message>
      <source>Add the ranking from the Compare methods tab.</source>
      <translation>Tambah kedudukan daripada tab Banding kaedah.</translation>
    </message>
    <message>
      <source>Check against models</source>
      <translation>Semak terhadap model</translation>
    </message>
    <message>
      <source>Add the completeness of the deaths, and which model family fits.</source>
      <translation>Tambahkan kelengkapan kematian, dan keluarga model yang sepadan.</translation>
    </message>
    <message>
      <source>A page for each place</source>
      <translation>Satu halaman bagi setiap tempat</translation>
    </message>
    <message>
      <source>Save as PDF…</source>
      <translation>Simpan sebagai PDF…</translation>
    </message>
    <message>
      <source>Save as Word…</source>
      <translation>Simpan sebagai Word…</translation>
    </message>
    <message>
      <source>Save as HTML…</source>
      <translation>Simpan sebagai HTML…</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>Cetak…</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Pratonton</translation>
    </message>
    <message>
      <source>Pages: {count:,.0f}</source>
      <translation>Halaman: {count:,.0f}</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Simpan laporan</translation>
    </message>
    <message>
      <source>The printer could not be started.</source>
      <translation>Pencetak tidak dapat dimulakan.</translation>
    </message>
    <message>
      <source>The file</source>
      <translation>Fail</translation>
    </message>
    <message>
      <source>Click a column, or press Space in it, to change what it holds.</source>
      <translation>Klik lajur, atau tekan Space di dalamnya, untuk menukar kandungannya.</translation>
    </message>
    <message>
      <source>Which sheet of the workbook to read.</source>
      <translation>Helaian buku kerja yang hendak dibaca.</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Kemajuan</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Import</translation>
    </message>
    <message>
      <source>The file. Click a column to change what it holds.</source>
      <translation>Fail. Klik lajur untuk menukar kandungannya.</translation>
    </message>
    <message>
      <source>For insurers: it adds the commutation columns, the annuity due and the whole-life insurance.</source>
      <translation>Untuk syarikat insurans: menambah lajur komutasi, anuiti matang dan insurans seumur hidup.</translation>
    </message>
    <message>
      <source>a0 rule</source>
      <translation>Petua a0</translation>
    </message>
    <message>
      <source>How long infants who die have lived, on average.</source>
      <translation>Purata tempoh hidup bayi yang meninggal.</translation>
    </message>
    <message>
      <source>Fixed a0</source>
      <translation>a0 tetap</translation>
    </message>
    <message>
      <source>A value of your own, in place of the rule.</source>
      <translation>Nilai anda sendiri, sebagai ganti petua.</translation>
    </message>
    <message>
      <source>How rates and probabilities are turned into each other.</source>
      <translation>Cara kadar dan kebarangkalian ditukar antara satu sama lain.</translation>
    </message>
    <message>
      <source>The survivors at the first age. Automatic keeps the table's own, or takes 100,000.</source>
      <translation>Bilangan yang hidup pada umur pertama. Automatik mengekalkan radiks jadual, atau mengambil 100,000.</translation>
    </message>
    <message>
      <source>The textbook rule, e = 1 / m, overstates life expectancy in a growing population.</source>
      <translation>Peraturan buku teks, e = 1 / m, melebihkan jangkaan hayat bagi penduduk yang sedang bertambah.</translation>
    </message>
    <message>
      <source>Life expectancy in the open group, in place of what the data give.</source>
      <translation>Jangkaan hayat dalam kumpulan terbuka, sebagai ganti nilai daripada data.</translation>
    </message>
    <message>
      <source>Kostaki's adjustment</source>
      <translation>Pelarasan Kostaki</translation>
    </message>
    <message>
      <source>95% intervals by bootstrap</source>
      <translation>Selang 95% dengan butstrap</translation>
    </message>
    <message>
      <source>How the age groups are split into single ages.</source>
      <translation>Cara kumpulan umur dipecahkan kepada umur tunggal.</translation>
    </message>
    <message>
      <source>Scale the result so that each age group adds up exactly to the data.</source>
      <translation>Skalakan hasil supaya setiap kumpulan umur tepat sama dengan data.</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Rujukan</translation>
    </message>
    <message>
      <source>The complete table whose shape the method borrows.</source>
      <translation>Jadual lengkap yang bentuknya dipinjam oleh kaedah.</translation>
    </message>
    <message>
      <source>Second method, for older ages</source>
      <translation>Kaedah kedua, bagi umur tua</translation>
    </message>
    <message>
      <source>Join two methods, as Ibrahim and Siri recommend.</source>
      <translation>Sambung dua kaedah, seperti yang disyorkan Ibrahim dan Siri.</translation>
    </message>
    <message>
      <source>More options</source>
      <translation>Pilihan lanjut</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>Buka fail…</translation>
    </message>
    <message>
      <source>Describe the selected…</source>
      <translation>Perihalkan yang dipilih…</translation>
    </message>
    <message>
      <source>{count:,.0f} populations</source>
      <translation>{count:,.0f} populasi</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Dimensi</translation>
    </message>
    <message>
      <source>Give villages the same wider place, and they form a district. Wider places come first.</source>
      <translation>Berikan kampung-kampung tempat induk yang sama supaya menjadi satu daerah. Tempat yang lebih luas didahulukan.</translation>
    </message>
    <message>
      <source>Various</source>
      <translation>Pelbagai</translation>
    </message>
    <message>
      <source>Add a dimension</source>
      <translation>Tambah dimensi</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Dimensi</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Jenis</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Nilai</translation>
    </message>
    <message>
      <source>Place, from each one's name</source>
      <translation>Tempat, daripada nama masing-masing</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Alih ke atas</translation>
    </message>
    <message>
      <source>Remove this dimension</source>
      <translation>Buang dimensi ini</translation>
    </message>
    <message>
      <source>As under Sex</source>
      <translation>Mengikut Jantina</translation>
    </message>
    <message>
      <source>Each one's name</source>
      <translation>Nama masing-masing</translation>
    </message>
    <message>
      <source>Search the populations</source>
      <translation>Cari populasi</translation>
    </message>
    <message>
      <source>Only those with warnings or errors</source>
      <translation>Hanya yang mempunyai amaran atau ralat</translation>
    </message>
    <message>
      <source>{name}: all</source>
      <translation>{name}: semua</translation>
    </message>
    <message>
      <source>Unexpected error</source>
      <translation>Ralat tidak dijangka</translation>
    </message>
    <message>
      <source>Warnings and errors</source>
      <translation>Amaran dan ralat</translation>
    </message>
    <message>
      <source>Select several, with Ctrl or Shift, to compare or pool them.</source>
      <translation>Pilih beberapa, dengan Ctrl atau Shift, untuk dibandingkan atau digabungkan.</translation>
    </message>
    <message>
      <source>{count:,.0f} selected</source>
      <translation>{count:,.0f} dipilih</translation>
    </message>
    <message>
      <source>{shown:,.0f} of {total:,.0f}</source>
      <translation>{shown:,.0f} daripada {total:,.0f}</translation>
    </message>
    <message>
      <source>Pool with others…</source>
      <translation>Gabungkan dengan yang lain…</translation>
    </message>
    <message>
      <source>Tick the years or places to add to “{name}”. The sum becomes a new table. A total is never added to its own parts.</source>
      <translation>Tandakan tahun atau tempat untuk ditambah kepada “{name}”. Hasil tambahnya menjadi jadual baharu. Sesuatu jumlah tidak sekali-kali ditambah kepada bahagiannya sendiri.</translation>
    </message>
    <message>
      <source>Correct the deaths from age 5</source>
      <translation>Betulkan kematian mulai umur 5</translation>
    </message>
    <message>
      <source>You can also drag the edges of the shaded band on the plot.</source>
      <translation>Anda juga boleh menyeret tepi jalur berlorek pada graf.</translation>
    </message>
    <message>
      <source>Take the correction back</source>
      <translation>Batalkan pembetulan</translation>
    </message>
    <message>
      <source>Correct the deaths from age 5 by {method}</source>
      <translation>Betulkan kematian mulai umur 5 dengan {method}</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Tunjukkan</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Graf</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Dibatalkan.</translation>
    </message>
    <message>
      <source>Methods to compare</source>
      <translation>Kaedah untuk dibanding</translation>
    </message>
    <message>
      <source>Benchmark e0</source>
      <translation>Penanda aras e0</translation>
    </message>
    <message>
      <source>A life expectancy that you trust, such as the district's.</source>
      <translation>Jangkaan hayat yang anda percayai, misalnya angka daerah.</translation>
    </message>
    <message>
      <source>True table</source>
      <translation>Jadual sebenar</translation>
    </message>
    <message>
      <source>A complete table to score each method against.</source>
      <translation>Jadual lengkap untuk menilai setiap kaedah.</translation>
    </message>
    <message>
      <source>The youngest age that is scored against the complete table.</source>
      <translation>Umur termuda yang dinilai berbanding jadual lengkap.</translation>
    </message>
    <message>
      <source>The oldest age that is scored against the complete table.</source>
      <translation>Umur tertua yang dinilai berbanding jadual lengkap.</translation>
    </message>
    <message>
      <source>Ages</source>
      <translation>Umur</translation>
    </message>
    <message>
      <source>Error by age group</source>
      <translation>Ralat mengikut kumpulan umur</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Semua</translation>
    </message>
    <message>
      <source>Cancelled. The ranking is incomplete.</source>
      <translation>Dibatalkan. Kedudukan belum lengkap.</translation>
    </message>
    <message>
      <source>None of these methods can run on the data.</source>
      <translation>Tiada satu pun kaedah ini dapat dijalankan pada data.</translation>
    </message>
    <message>
      <source>Tick the methods to compare.</source>
      <translation>Tandakan kaedah untuk dibandingkan.</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Membandingkan…</translation>
    </message>
    <message>
      <source>Which plot</source>
      <translation>Pilihan graf</translation>
    </message>
    <message>
      <source>Point to read values. Drag to move; scroll, or press + and −, to zoom.</source>
      <translation>Halakan untuk membaca nilai; seret; tatal atau + dan − untuk zum.</translation>
    </message>
    <message>
      <source>Reset zoom</source>
      <translation>Zum asal</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Petunjuk</translation>
    </message>
    <message>
      <source>Open or type a second population to compare this one with.</source>
      <translation>Buka atau taip populasi kedua untuk dibandingkan.</translation>
    </message>
    <message>
      <source>{shown:,.0f} of {total:,.0f} populations. Select others in the list, with Ctrl or Shift.</source>
      <translation>{shown:,.0f} daripada {total:,.0f} populasi. Pilih yang lain dalam senarai, dengan Ctrl atau Shift.</translation>
    </message>
    <message>
      <source>The plot shows the first {count}.</source>
      <translation>Graf menunjukkan {count} yang pertama.</translation>
    </message>
    <message>
      <source>These two tables share too few ages.</source>
      <translation>Umur yang sama dalam kedua-dua jadual ini terlalu sedikit.</translation>
    </message>
    <message>
      <source>None of the populations in the list has this figure.</source>
      <translation>Tiada populasi dalam senarai yang mempunyai angka ini.</translation>
    </message>
    <message>
      <source>Without deaths and population, there is no telling how much of this order is chance.</source>
      <translation>Tanpa kematian dan penduduk, tidak dapat diketahui sejauh mana urutan ini hanya kebetulan.</translation>
    </message>
    <message>
      <source>Where intervals overlap widely, the order is mostly chance. Click a point to open it.</source>
      <translation>Jika selang banyak bertindih, urutannya sebahagian besarnya kebetulan. Klik titik untuk membukanya.</translation>
    </message>
    <message>
      <source>Zoom in for names.</source>
      <translation>Zum masuk untuk melihat nama.</translation>
    </message>
    <message>
      <source>Beyond chance, among {count:,.0f} places: {high:,.0f} with more deaths, {low:,.0f} with fewer, {missing:,.0f} likely under-registered. Click a point to open it.</source>
      <translation>Di luar kebetulan, antara {count:,.0f} tempat: {high:,.0f} dengan lebih banyak kematian, {low:,.0f} lebih sedikit, {missing:,.0f} mungkin kurang didaftarkan. Klik titik untuk membukanya.</translation>
    </message>
    <message>
      <source>Click a point to open it.</source>
      <translation>Klik titik untuk membukanya.</translation>
    </message>
    <message>
      <source>Select up to {count} in the list to name their lines.</source>
      <translation>Pilih hingga {count} dalam senarai untuk menamakan garisnya.</translation>
    </message>
    <message>
      <source>Death rates by age and period. Click a period to open it.</source>
      <translation>Kadar kematian mengikut umur dan tempoh. Klik tempoh untuk membukanya.</translation>
    </message>
    <message>
      <source>Funnel</source>
      <translation>Corong</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Permukaan</translation>
    </message>
    <message>
      <source>Gap by age</source>
      <translation>Jurang mengikut umur</translation>
    </message>
    <message>
      <source>First population</source>
      <translation>Populasi pertama</translation>
    </message>
    <message>
      <source>Second population</source>
      <translation>Populasi kedua</translation>
    </message>
    <message>
      <source>Which figure</source>
      <translation>Angka yang mana</translation>
    </message>
    <message>
      <source>Which places, sex and period</source>
      <translation>Tempat, jantina dan tempoh yang mana</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Jadual</translation>
    </message>
    <message>
      <source>Last digits</source>
      <translation>Digit terakhir</translation>
    </message>
    <message>
      <source>Assumption</source>
      <translation>Andaian</translation>
    </message>
    <message>
      <source>Something went wrong that should not have. Your work is still open; save it now. The details are below and in {path}.</source>
      <translation>Ralat yang tidak sepatutnya telah berlaku. Kerja anda masih terbuka; simpan sekarang. Butirannya ada di bawah dan dalam {path}.</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Butiran</translation>
    </message>
    <message>
      <source>Copy the details</source>
      <translation>Salin butiran</translation>
    </message>
    <message>
      <source>New table of children ever born</source>
      <translation>Jadual baharu anak lahir hidup</translation>
    </message>
    <message>
      <source>New table of parents alive</source>
      <translation>Jadual baharu ibu bapa masih hidup</translation>
    </message>
    <message>
      <source>New table of two censuses</source>
      <translation>Jadual baharu dua banci</translation>
    </message>
    <message>
      <source>New model life table</source>
      <translation>Jadual hayat model baharu</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fail</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Buka…</translation>
    </message>
    <message>
      <source>Open with options…</source>
      <translation>Buka dengan pilihan…</translation>
    </message>
    <message>
      <source>Open a register of individuals…</source>
      <translation>Buka daftar individu…</translation>
    </message>
    <message>
      <source>Paste as a new table</source>
      <translation>Tampal sebagai jadual baharu</translation>
    </message>
    <message>
      <source>Save project as…</source>
      <translation>Simpan projek sebagai…</translation>
    </message>
    <message>
      <source>Close project</source>
      <translation>Tutup projek</translation>
    </message>
    <message>
      <source>Export table…</source>
      <translation>Eksport jadual…</translation>
    </message>
    <message>
      <source>Export abridged table…</source>
      <translation>Eksport jadual ringkas…</translation>
    </message>
    <message>
      <source>Expand all…</source>
      <translation>Kembangkan semua…</translation>
    </message>
    <message>
      <source>Save plot…</source>
      <translation>Simpan graf…</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Laporan…</translation>
    </message>
    <message>
      <source>Save a blank workbook to fill in…</source>
      <translation>Simpan buku kerja kosong untuk diisi…</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Keluar</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Sunting</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Buat asal</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Buat semula</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Potong</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Salin</translation>
    </message>
    <message>
      <source>Copy the result as LaTeX</source>
      <translation>Salin hasil sebagai LaTeX</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Tampal</translation>
    </message>
    <message>
      <source>Fill down</source>
      <translation>Isi ke bawah</translation>
    </message>
    <message>
      <source>Insert rows</source>
      <translation>Sisip baris</translation>
    </message>
    <message>
      <source>Delete rows</source>
      <translation>Padam baris</translation>
    </message>
    <message>
      <source>What this column holds…</source>
      <translation>Kandungan lajur ini…</translation>
    </message>
    <message>
      <source>Usual age groups…</source>
      <translation>Kumpulan umur lazim…</translation>
    </message>
    <message>
      <source>&amp;Populations</source>
      <translation>&amp;Populasi</translation>
    </message>
    <message>
      <source>Choose the country…</source>
      <translation>Pilih negara…</translation>
    </message>
    <message>
      <source>Add the population…</source>
      <translation>Tambah penduduk…</translation>
    </message>
    <message>
      <source>Add children ever born</source>
      <translation>Tambah anak lahir hidup</translation>
    </message>
    <message>
      <source>Check the completeness of the deaths</source>
      <translation>Semak kelengkapan kematian</translation>
    </message>
    <message>
      <source>See how the file was read…</source>
      <translation>Lihat cara fail dibaca…</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Buat pendua</translation>
    </message>
    <message>
      <source>Remove the selected</source>
      <translation>Buang yang dipilih</translation>
    </message>
    <message>
      <source>Pool the selected</source>
      <translation>Gabungkan yang dipilih</translation>
    </message>
    <message>
      <source>Correct the open group</source>
      <translation>Betulkan kumpulan terbuka</translation>
    </message>
    <message>
      <source>Abridge these single ages</source>
      <translation>Ringkaskan umur tunggal ini</translation>
    </message>
    <message>
      <source>Use these single ages as the reference</source>
      <translation>Gunakan umur tunggal ini sebagai rujukan</translation>
    </message>
    <message>
      <source>Open a reference table…</source>
      <translation>Buka jadual rujukan…</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Lihat</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Hasil</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>Banding kaedah</translation>
    </message>
    <message>
      <source>Compare populations</source>
      <translation>Banding populasi</translation>
    </message>
    <message>
      <source>Only the plot</source>
      <translation>Graf sahaja</translation>
    </message>
    <message>
      <source>Only the table</source>
      <translation>Jadual sahaja</translation>
    </message>
    <message>
      <source>Next pane</source>
      <translation>Panel seterusnya</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Bantuan</translation>
    </message>
    <message>
      <source>Ten-minute walk-through</source>
      <translation>Panduan sepuluh minit</translation>
    </message>
    <message>
      <source>Glossary</source>
      <translation>Glosari</translation>
    </message>
    <message>
      <source>Autosave is not working ({reason}). Save your project by hand.</source>
      <translation>Autosimpan tidak berfungsi ({reason}). Simpan projek anda sendiri.</translation>
    </message>
    <message>
      <source>Try an example</source>
      <translation>Cuba contoh</translation>
    </message>
    <message>
      <source>A village, or a published national table.</source>
      <translation>Sebuah kampung, atau jadual kebangsaan yang diterbitkan.</translation>
    </message>
    <message>
      <source>Excel, CSV, text or Stata: a table, a register or a project.</source>
      <translation>Excel, CSV, teks atau Stata: jadual, daftar atau projek.</translation>
    </message>
    <message>
      <source>Paste from a spreadsheet</source>
      <translation>Tampal daripada hamparan</translation>
    </message>
    <message>
      <source>Copy the table with its headers first.</source>
      <translation>Salin dahulu jadual beserta pengepalanya.</translation>
    </message>
    <message>
      <source>Type a new table</source>
      <translation>Taip jadual baharu</translation>
    </message>
    <message>
      <source>Deaths and population by age, or any life-table column.</source>
      <translation>Kematian dan penduduk mengikut umur, atau mana-mana lajur jadual hayat.</translation>
    </message>
    <message>
      <source>From a census or survey, by age of mother.</source>
      <translation>Daripada banci atau tinjauan, mengikut umur ibu.</translation>
    </message>
    <message>
      <source>Two censuses and the deaths between</source>
      <translation>Dua banci dan kematian di antaranya</translation>
    </message>
    <message>
      <source>Find how many deaths are registered.</source>
      <translation>Cari berapa banyak kematian yang didaftarkan.</translation>
    </message>
    <message>
      <source>From a census or survey, by age of respondent.</source>
      <translation>Daripada banci atau tinjauan, mengikut umur responden.</translation>
    </message>
    <message>
      <source>An infant rate or a life expectancy</source>
      <translation>Kadar kematian bayi atau jangkaan hayat</translation>
    </message>
    <message>
      <source>Match a model life table to it.</source>
      <translation>Padankan jadual hayat model dengannya.</translation>
    </message>
    <message>
      <source>Not all deaths are registered? Say what you have:</source>
      <translation>Tidak semua kematian didaftarkan? Nyatakan data yang anda ada:</translation>
    </message>
    <message>
      <source>From age groups to a complete life table.</source>
      <translation>Daripada kumpulan umur kepada jadual hayat lengkap.</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Fail terkini</translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation>Memulakan…</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Contoh</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Bahasa</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Tema</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Ikut sistem</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Cerah</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Gelap</translation>
    </message>
    <message>
      <source>Tables and projects</source>
      <translation>Jadual dan projek</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Semua fail</translation>
    </message>
    <message>
      <source>“{name}” is a file that your data came from. If you replace it, the original figures are lost for good.</source>
      <translation>“{name}” ialah fail asal data anda. Jika diganti, angka asalnya hilang selama-lamanya.</translation>
    </message>
    <message>
      <source>Replace my data file</source>
      <translation>Ganti fail data saya</translation>
    </message>
    <message>
      <source>“{name}” already exists. Replace it?</source>
      <translation>“{name}” sudah wujud. Gantikannya?</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>Jalankan semula</translation>
    </message>
    <message>
      <source>“{path}” cannot be written: {reason}. Nothing was lost; choose another place.</source>
      <translation>“{path}” tidak dapat ditulis: {reason}. Tiada yang hilang; pilih tempat lain.</translation>
    </message>
    <message>
      <source>“{path}”: the name must end in one of {formats}.</source>
      <translation>“{path}”: nama mesti berakhir dengan salah satu daripada {formats}.</translation>
    </message>
    <message>
      <source>HMD's layout has no commutation columns. Choose another format, or no interest rate.</source>
      <translation>Susun atur HMD tiada lajur komutasi. Pilih format lain, atau tanpa kadar faedah.</translation>
    </message>
    <message>
      <source>No table could be made, so “{path}” was not written.</source>
      <translation>Tiada jadual dapat dibuat, jadi “{path}” tidak ditulis.</translation>
    </message>
    <message>
      <source>This is not a whole Lifetable project ({detail}). The file has not been changed.</source>
      <translation>Ini bukan projek Lifetable yang lengkap ({detail}). Fail tidak diubah.</translation>
    </message>
    <message>
      <source>This project was saved by a newer Lifetable (format {version}). Install that to open it; the file has not been changed.</source>
      <translation>Projek ini disimpan oleh Lifetable yang lebih baharu (format {version}). Pasang versi itu untuk membukanya; fail tidak diubah.</translation>
    </message>
    <message>
      <source>“{path}” is damaged or from a newer Lifetable, and will not be overwritten. Choose another name.</source>
      <translation>“{path}” rosak atau daripada Lifetable yang lebih baharu, dan tidak akan ditulis ganti. Pilih nama lain.</translation>
    </message>
    <message>
      <source>Made with</source>
      <translation>Dibuat dengan</translation>
    </message>
    <message>
      <source>All populations were treated alike. The details below are those of the first.</source>
      <translation>Semua populasi diproses dengan cara yang sama. Butiran di bawah adalah bagi populasi pertama.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Makluman</translation>
    </message>
    <message>
      <source>Fill in the figures, with 0 where nobody died. Then open this file in Lifetable.</source>
      <translation>Isikan angkanya, dengan 0 jika tiada yang meninggal. Kemudian buka fail ini dalam Lifetable.</translation>
    </message>
  </context>
  <context>
    <name>QLineEdit</name>
    <message>
      <source>&amp;Undo</source>
      <translation>Buat &amp;asal</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>Buat &amp;semula</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Po&amp;tong</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>Sa&amp;lin</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>Tam&amp;pal</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Padam</translation>
    </message>
    <message>
      <source>Select All</source>
      <translation>Pilih semua</translation>
    </message>
  </context>
  <context>
    <name>QWidgetTextControl</name>
    <message>
      <source>&amp;Undo</source>
      <translation>Buat &amp;asal</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>Buat &amp;semula</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Po&amp;tong</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>Sa&amp;lin</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>Tam&amp;pal</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Padam</translation>
    </message>
    <message>
      <source>Select All</source>
      <translation>Pilih semua</translation>
    </message>
    <message>
      <source>Copy &amp;Link Location</source>
      <translation>Salin alamat pa&amp;utan</translation>
    </message>
  </context>
  <context>
    <name>QAbstractSpinBox</name>
    <message>
      <source>&amp;Select All</source>
      <translation>Pilih s&amp;emua</translation>
    </message>
    <message>
      <source>&amp;Step up</source>
      <translation>&amp;Naikkan</translation>
    </message>
    <message>
      <source>Step &amp;down</source>
      <translation>Tu&amp;runkan</translation>
    </message>
  </context>
  <context>
    <name>QScrollBar</name>
    <message>
      <source>Scroll here</source>
      <translation>Tatal ke sini</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Paling atas</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>Paling bawah</translation>
    </message>
    <message>
      <source>Page up</source>
      <translation>Satu halaman ke atas</translation>
    </message>
    <message>
      <source>Page down</source>
      <translation>Satu halaman ke bawah</translation>
    </message>
    <message>
      <source>Scroll up</source>
      <translation>Tatal ke atas</translation>
    </message>
    <message>
      <source>Scroll down</source>
      <translation>Tatal ke bawah</translation>
    </message>
    <message>
      <source>Left edge</source>
      <translation>Paling kiri</translation>
    </message>
    <message>
      <source>Right edge</source>
      <translation>Paling kanan</translation>
    </message>
    <message>
      <source>Page left</source>
      <translation>Satu halaman ke kiri</translation>
    </message>
    <message>
      <source>Page right</source>
      <translation>Satu halaman ke kanan</translation>
    </message>
    <message>
      <source>Scroll left</source>
      <translation>Tatal ke kiri</translation>
    </message>
    <message>
      <source>Scroll right</source>
      <translation>Tatal ke kanan</translation>
    </message>
  </context>
  <context>
    <name>QPlatformTheme</name>
    <message>
      <source>&amp;Yes</source>
      <translation>&amp;Ya</translation>
    </message>
    <message>
      <source>&amp;No</source>
      <translation>&amp;Tidak</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Batal</translation>
    </message>
  </context>
  <context>
    <name>QGnomeTheme</name>
    <message>
      <source>&amp;OK</source>
      <translation>&amp;OK</translation>
    </message>
    <message>
      <source>&amp;Cancel</source>
      <translation>&amp;Batal</translation>
    </message>
  </context>
  <context>
    <name>QFileDialog</name>
    <message>
      <source>Look in:</source>
      <translation>Folder:</translation>
    </message>
    <message>
      <source>File &amp;name:</source>
      <translation>&amp;Nama fail:</translation>
    </message>
    <message>
      <source>Files of type:</source>
      <translation>Jenis fail:</translation>
    </message>
    <message>
      <source>&amp;Open</source>
      <translation>B&amp;uka</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Simpan</translation>
    </message>
    <message>
      <source>&amp;Rename</source>
      <translation>&amp;Namakan semula</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Padam</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Padam</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Alih keluar</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Kembali</translation>
    </message>
    <message>
      <source>Forward</source>
      <translation>Ke hadapan</translation>
    </message>
    <message>
      <source>Parent Directory</source>
      <translation>Folder induk</translation>
    </message>
    <message>
      <source>List View</source>
      <translation>Paparan senarai</translation>
    </message>
    <message>
      <source>Detail View</source>
      <translation>Paparan terperinci</translation>
    </message>
    <message>
      <source>Recent Places</source>
      <translation>Tempat terkini</translation>
    </message>
    <message>
      <source>&amp;New Folder</source>
      <translation>Folder &amp;baharu</translation>
    </message>
    <message>
      <source>New Folder</source>
      <translation>Folder baharu</translation>
    </message>
    <message>
      <source>Create New Folder</source>
      <translation>Cipta folder baharu</translation>
    </message>
    <message>
      <source>Show </source>
      <translation>Tunjukkan </translation>
    </message>
    <message>
      <source>Show &amp;hidden files</source>
      <translation>Tunjukkan fail &amp;tersembunyi</translation>
    </message>
    <message>
      <source>%1 already exists.
Do you want to replace it?</source>
      <translation>%1 sudah wujud.
Gantikan fail itu?</translation>
    </message>
    <message>
      <source>%1
File not found.
Please verify the correct file name was given.</source>
      <translation>%1
Fail tidak ditemui.
Semak namanya.</translation>
    </message>
    <message>
      <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
      <translation>%1
Folder tidak ditemui.
Semak namanya.</translation>
    </message>
    <message>
      <source>Are you sure you want to delete '%1'?</source>
      <translation>Padam '%1'?</translation>
    </message>
    <message>
      <source>'%1' is write protected.
Do you want to delete it anyway?</source>
      <translation>'%1' dilindungi daripada perubahan.
Padam juga?</translation>
    </message>
  </context>
  <context>
    <name>QFileSystemModel</name>
    <message>
      <source>Computer</source>
      <translation>Komputer</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nama</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Saiz</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Jenis</translation>
    </message>
    <message>
      <source>Date Modified</source>
      <translation>Tarikh diubah</translation>
    </message>
  </context>
  <context>
    <name>QAbstractFileIconProvider</name>
    <message>
      <source>Drive</source>
      <translation>Pemacu</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Fail</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Folder</translation>
    </message>
  </context>
  <context>
    <name>QPrintDialog</name>
    <message>
      <source>Print</source>
      <translation>Cetak</translation>
    </message>
    <message>
      <source>&amp;Print</source>
      <translation>&amp;Cetak</translation>
    </message>
    <message>
      <source>&amp;Options &gt;&gt;</source>
      <translation>&amp;Pilihan &gt;&gt;</translation>
    </message>
    <message>
      <source>&amp;Options &lt;&lt;</source>
      <translation>&amp;Pilihan &lt;&lt;</translation>
    </message>
    <message>
      <source>Print to File (PDF)</source>
      <translation>Cetak ke fail (PDF)</translation>
    </message>
    <message>
      <source>Write PDF file</source>
      <translation>Tulis fail PDF</translation>
    </message>
    <message>
      <source>Local file</source>
      <translation>Fail setempat</translation>
    </message>
    <message>
      <source>All Pages</source>
      <translation>Semua halaman</translation>
    </message>
    <message>
      <source>Odd Pages</source>
      <translation>Halaman ganjil</translation>
    </message>
    <message>
      <source>Even Pages</source>
      <translation>Halaman genap</translation>
    </message>
    <message>
      <source>%1 already exists.
Do you want to overwrite it?</source>
      <translation>%1 sudah wujud.
Gantikan fail itu?</translation>
    </message>
  </context>
  <context>
    <name>QPrintWidget</name>
    <message>
      <source>Printer</source>
      <translation>Pencetak</translation>
    </message>
    <message>
      <source>&amp;Name:</source>
      <translation>&amp;Nama:</translation>
    </message>
    <message>
      <source>P&amp;roperties</source>
      <translation>&amp;Sifat</translation>
    </message>
    <message>
      <source>Location:</source>
      <translation>Lokasi:</translation>
    </message>
    <message>
      <source>Type:</source>
      <translation>Jenis:</translation>
    </message>
    <message>
      <source>Output &amp;file:</source>
      <translation>&amp;Fail output:</translation>
    </message>
  </context>
  <context>
    <name>QPrintSettingsOutput</name>
    <message>
      <source>Copies</source>
      <translation>Salinan</translation>
    </message>
    <message>
      <source>Print range</source>
      <translation>Julat cetakan</translation>
    </message>
    <message>
      <source>Print all</source>
      <translation>Cetak semua</translation>
    </message>
    <message>
      <source>Pages from</source>
      <translation>Dari halaman</translation>
    </message>
    <message>
      <source>to</source>
      <translation>hingga</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>Halaman</translation>
    </message>
    <message>
      <source>Page Set:</source>
      <translation>Set halaman:</translation>
    </message>
    <message>
      <source>Output Settings</source>
      <translation>Tetapan output</translation>
    </message>
    <message>
      <source>Copies:</source>
      <translation>Salinan:</translation>
    </message>
    <message>
      <source>Collate</source>
      <translation>Susun mengikut set</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>Tertib songsang</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Pilihan</translation>
    </message>
    <message>
      <source>Color Mode</source>
      <translation>Mod warna</translation>
    </message>
    <message>
      <source>Color</source>
      <translation>Berwarna</translation>
    </message>
    <message>
      <source>Grayscale</source>
      <translation>Skala kelabu</translation>
    </message>
    <message>
      <source>Double Sided Printing</source>
      <translation>Cetakan dua muka</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Tidak</translation>
    </message>
    <message>
      <source>Long side binding</source>
      <translation>Jilid di sisi panjang</translation>
    </message>
    <message>
      <source>Short side binding</source>
      <translation>Jilid di sisi pendek</translation>
    </message>
  </context>
</TS>
