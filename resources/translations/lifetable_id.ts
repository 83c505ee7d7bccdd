<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
  <context>
    <name>Lifetable</name>
    <message>
      <source>Give exactly one of deaths, mx, qx, lx and dx; population goes with deaths.</source>
      <translation>Berikan tepat satu dari deaths, mx, qx, lx, dan dx; population dipakai bersama deaths.</translation>
    </message>
    <message>
      <source>The table must be one of those that it is to borrow from.</source>
      <translation>Tabel ini harus termasuk di antara tabel-tabel yang saling meminjam.</translation>
    </message>
    <message>
      <source>“{path}” is already in use by this command. Choose another name for the output.</source>
      <translation>“{path}” sudah dipakai oleh perintah ini. Pilih nama lain untuk keluaran.</translation>
    </message>
    <message>
      <source>Life expectancy by estimator: {figures}.</source>
      <translation>Harapan hidup menurut penduga: {figures}.</translation>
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
      <translation>Pembacaan</translation>
    </message>
    <message>
      <source>Estimates</source>
      <translation>Estimasi</translation>
    </message>
    <message>
      <source>No children ever born and surviving were found. If they are there, say what the columns hold (--column B=women --column C=born --column D=surviving).</source>
      <translation>Anak lahir hidup dan anak masih hidup tidak ditemukan. Jika ada, sebutkan isi kolomnya (--column B=women --column C=born --column D=surviving).</translation>
    </message>
    <message>
      <source>No answers on whether mothers or fathers are alive were found. If they are there, say what the columns hold (--column B=mother_alive).</source>
      <translation>Jawaban tentang apakah ibu atau ayah masih hidup tidak ditemukan. Jika ada, sebutkan isi kolomnya (--column B=mother_alive).</translation>
    </message>
    <message>
      <source>The Coale-Demeny families use the {edition}.</source>
      <translation>Famili Coale-Demeny memakai {edition}.</translation>
    </message>
    <message>
      <source>There is no population “{name}”. The first are: {names}.</source>
      <translation>Tidak ada populasi “{name}”. Yang pertama adalah: {names}.</translation>
    </message>
    <message>
      <source>The file holds several populations. Choose one with {flag}: {names}.</source>
      <translation>Berkas memuat beberapa populasi. Pilih satu dengan {flag}: {names}.</translation>
    </message>
    <message>
      <source>A project cannot be given together with other files.</source>
      <translation>Proyek tidak dapat diberikan bersama berkas lain.</translation>
    </message>
    <message>
      <source>No column of the file names a country.</source>
      <translation>Tidak ada kolom dalam berkas yang menyebut negara.</translation>
    </message>
    <message>
      <source>Give either a figure to match or a file of them, but not both (--match 1q0=0.026).</source>
      <translation>Berikan satu angka untuk dicocokkan atau berkas berisi angka itu, jangan keduanya (--match 1q0=0.026).</translation>
    </message>
    <message>
      <source>The options of a join were not used, since no second method was named (--join).</source>
      <translation>Opsi penyambungan tidak dipakai, karena metode kedua tidak disebutkan (--join).</translation>
    </message>
    <message>
      <source>This method takes no reference table, so it was not used.</source>
      <translation>Metode ini tidak memakai tabel acuan, jadi tabel itu diabaikan.</translation>
    </message>
    <message>
      <source>{name} cannot be “{value}”. Choose from: {choices}.</source>
      <translation>{name} tidak boleh “{value}”. Pilih dari: {choices}.</translation>
    </message>
    <message>
      <source>{name} must lie between {low} and {high}, not {value}.</source>
      <translation>{name} harus antara {low} dan {high}, bukan {value}.</translation>
    </message>
    <message>
      <source>With deaths alone the table assumes a stationary population: as many births each year as deaths, and no migration. In a growing population it understates life expectancy. Add the population if you have it.</source>
      <translation>Dengan data kematian saja, tabel mengasumsikan penduduk stasioner: kelahiran tiap tahun sama dengan kematian, tanpa migrasi. Pada penduduk yang tumbuh, harapan hidup menjadi terlalu rendah. Tambahkan jumlah penduduk jika ada.</translation>
    </message>
    <message>
      <source>The data give no death rate for {group}, so it is estimated from the younger groups.</source>
      <translation>Data tidak memberikan angka kematian untuk {group}, jadi angka itu diperkirakan dari kelompok yang lebih muda.</translation>
    </message>
    <message>
      <source>Nobody died at {group}, so that rate is estimated from the younger groups.</source>
      <translation>Tidak ada kematian pada umur {group}, jadi angkanya diperkirakan dari kelompok yang lebih muda.</translation>
    </message>
    <message>
      <source>Nobody died before the last age group. That says only that mortality is not very high: quote the interval, not the figure. If the deaths were left out by mistake, type them in.</source>
      <translation>Tidak ada yang meninggal sebelum kelompok umur terakhir. Itu hanya menunjukkan bahwa mortalitas tidak terlalu tinggi: kutip selangnya, bukan angkanya. Jika kematian terlewat, ketikkan.</translation>
    </message>
    <message>
      <source>The data stop before age {age}, with no open group. Older ages are estimated from the younger groups.</source>
      <translation>Data berhenti sebelum umur {age}, tanpa kelompok terbuka. Umur yang lebih tua diperkirakan dari kelompok yang lebih muda.</translation>
    </message>
    <message>
      <source>There is nobody at ages {groups}, so the table is built from the other groups.</source>
      <translation>Tidak ada penduduk pada umur {groups}, jadi tabel disusun dari kelompok lainnya.</translation>
    </message>
    <message>
      <source>Too few people to give a rate: the groups within {group} were taken as one.</source>
      <translation>Penduduk terlalu sedikit untuk dihitung angkanya: kelompok dalam {group} dijadikan satu.</translation>
    </message>
    <message>
      <source>Nobody outlives the group that starts at {age}, so it is taken as the open group.</source>
      <translation>Tidak ada yang hidup melewati kelompok yang dimulai pada umur {age}, jadi kelompok itu dianggap terbuka.</translation>
    </message>
    <message>
      <source>The ax column holds shares of each interval; they were turned into years.</source>
      <translation>Kolom ax berisi proporsi tiap interval; nilainya diubah menjadi tahun.</translation>
    </message>
    <message>
      <source>Births were not used: they need deaths, population and a separate age 0.</source>
      <translation>Kelahiran tidak dipakai: diperlukan kematian, penduduk, dan umur 0 yang terpisah.</translation>
    </message>
    <message>
      <source>Completeness was not used: it applies to counts and rates only.</source>
      <translation>Kelengkapan tidak dipakai: hanya berlaku untuk jumlah dan angka kematian.</translation>
    </message>
    <message>
      <source>Open group</source>
      <translation>Kelompok terbuka</translation>
    </message>
    <message>
      <source>Radix</source>
      <translation>Radiks</translation>
    </message>
    <message>
      <source>Life expectancy in the open group</source>
      <translation>Harapan hidup pada kelompok terbuka</translation>
    </message>
    <message>
      <source>This table borrows from the others, of {places:,.0f} places in all. About {own:.0f}% of what is known of its life expectancy comes from its own deaths, and the rest from the other tables.</source>
      <translation>Tabel ini meminjam informasi dari tabel lain, seluruhnya dari {places:,.0f} tempat. Sekitar {own:.0f}% informasi tentang harapan hidupnya berasal dari kematiannya sendiri, dan sisanya dari tabel lain.</translation>
    </message>
    <message>
      <source>The pattern of deaths by age is unlike that of the other places, so this table borrows less from them. Check its data for errors.</source>
      <translation>Pola kematian menurut umur berbeda dari tempat lain, sehingga tabel ini lebih sedikit meminjam dari tempat lain. Periksa apakah datanya keliru.</translation>
    </message>
    <message>
      <source>The table rests on only {deaths:,.0f} deaths, so chance has a large say in every figure. Pooling several years or neighbouring villages helps.</source>
      <translation>Tabel hanya didasarkan pada {deaths:,.0f} kematian, jadi faktor kebetulan sangat memengaruhi setiap angka. Menggabungkan beberapa tahun atau desa tetangga akan membantu.</translation>
    </message>
    <message>
      <source>The place has only {deaths:,.0f} deaths of its own here, so the complete table leans on the other places. It may differ from them by more than it seems to: quote the interval.</source>
      <translation>Di sini tempat ini hanya memiliki {deaths:,.0f} kematian sendiri, sehingga tabel lengkap bersandar pada tempat lain. Perbedaannya dari tempat lain bisa lebih besar daripada yang tampak: kutiplah selangnya.</translation>
    </message>
    <message>
      <source>Infant mortality ({found:.1f} per 1,000) is far below what usually goes with this adult mortality (about {usual:.0f}). Infant deaths may be unregistered, which makes life expectancy too high.</source>
      <translation>Kematian bayi ({found:.1f} per 1.000) jauh di bawah yang lazim untuk kematian dewasa setinggi ini (sekitar {usual:.0f}). Kematian bayi mungkin tidak tercatat, sehingga harapan hidup terlalu tinggi.</translation>
    </message>
    <message>
      <source>Mortality falls at {groups}, where it should rise with age. Misstated ages or missed deaths are the usual causes.</source>
      <translation>Mortalitas turun pada umur {groups}, padahal seharusnya naik. Penyebab lazimnya adalah salah lapor umur atau kematian yang tidak tercatat.</translation>
    </message>
    <message>
      <source>The death rate at {group} is far from those on both sides of it. Check for a typing error.</source>
      <translation>Angka kematian pada umur {group} jauh berbeda dari kelompok di kedua sisinya. Periksa salah ketik.</translation>
    </message>
    <message>
      <source>A life expectancy of {found:.1f} years at age {age} is very low. If the deaths are those of several years, give the years covered (--years).</source>
      <translation>Harapan hidup {found:.1f} tahun pada umur {age} sangat rendah. Jika kematian berasal dari beberapa tahun, isikan jumlah tahun (--years).</translation>
    </message>
    <message>
      <source>A life expectancy of {found:.1f} years at age {age} is beyond that of any country. Deaths may be missing, or the unit or the years covered may be wrong.</source>
      <translation>Harapan hidup {found:.1f} tahun pada umur {age} melampaui negara mana pun. Mungkin ada kematian yang terlewat, atau satuan atau jumlah tahunnya salah.</translation>
    </message>
    <message>
      <source>The death rate at {group} is above 1.5 a year, which no population has shown.</source>
      <translation>Angka kematian pada umur {group} di atas 1,5 per tahun, yang belum pernah terjadi pada penduduk mana pun.</translation>
    </message>
    <message>
      <source>The complete table has no values at ages {first} to {last}.</source>
      <translation>Tabel lengkap tidak memiliki nilai pada umur {first} sampai {last}.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”: it comes nearest to the complete table at ages {first} to {last}.</source>
      <translation>Metode yang paling cocok untuk data ini adalah “{method}”: hasilnya paling dekat dengan tabel lengkap pada umur {first} sampai {last}.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”, judged by how well it predicts deaths that it was not shown, and by its record on other places with about {deaths:,.0f} deaths.</source>
      <translation>Metode yang paling cocok untuk data ini adalah “{method}”, dinilai dari ketepatannya memperkirakan kematian yang tidak diperlihatkan kepadanya, dan dari rekam jejaknya di tempat lain dengan sekitar {deaths:,.0f} kematian.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”, judged by how well it divides age groups that it was shown as one, and by its record on national tables.</source>
      <translation>Metode yang paling cocok untuk data ini adalah “{method}”, dinilai dari ketepatannya memecah kelompok umur yang sengaja digabung, dan dari rekam jejaknya pada tabel nasional.</translation>
    </message>
    <message>
      <source>The method that suits these data best is “{method}”, judged by how well it predicts deaths that it was not shown. Their number is estimated from the roughness of the table.</source>
      <translation>Metode yang paling cocok untuk data ini adalah “{method}”, dinilai dari ketepatannya memperkirakan kematian yang tidak diperlihatkan kepadanya. Jumlah kematian ditaksir dari kekasaran tabel.</translation>
    </message>
    <message>
      <source>The single ages hold chance as well as mortality, so they are not taken as the truth.</source>
      <translation>Angka umur tunggal juga mengandung faktor kebetulan, sehingga tidak dianggap sebagai nilai sebenarnya.</translation>
    </message>
    <message>
      <source>“{method}” does about as well.</source>
      <translation>“{method}” hampir sama baiknya.</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {shown:.1f} die before age 1 in this table, but {counted:.1f} in the data. {why}</source>
      <translation>Dari 1.000 bayi yang lahir, {shown:.1f} meninggal sebelum umur 1 dalam tabel ini, tetapi {counted:.1f} dalam data. {why}</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {shown:.1f} die before age 5 in this table, but {counted:.1f} in the data. {why}</source>
      <translation>Dari 1.000 bayi yang lahir, {shown:.1f} meninggal sebelum umur 5 dalam tabel ini, tetapi {counted:.1f} dalam data. {why}</translation>
    </message>
    <message>
      <source>Of 1,000 people aged 15, {shown:.0f} die before 60 in this table, but {counted:.0f} in the data. {why}</source>
      <translation>Dari 1.000 orang berumur 15, {shown:.0f} meninggal sebelum umur 60 dalam tabel ini, tetapi {counted:.0f} dalam data. {why}</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {shown:.1f} years in the complete table, but {counted:.1f} in the abridged one. {why}</source>
      <translation>Harapan hidup pada umur {age} adalah {shown:.1f} tahun dalam tabel lengkap, tetapi {counted:.1f} dalam tabel ringkas. {why}</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {shown:.1f} years in the complete table, but {counted:.1f} in the abridged one. That one closes {group} by the textbook rule, e = 1 / m, which ignores the ages within the group (--open-rule corrected).</source>
      <translation>Harapan hidup pada umur {age} adalah {shown:.1f} tahun dalam tabel lengkap, tetapi {counted:.1f} dalam tabel ringkas. Tabel ringkas menutup {group} dengan aturan buku teks, e = 1 / m, yang mengabaikan susunan umur di dalam kelompok itu (--open-rule corrected).</translation>
    </message>
    <message>
      <source>The curve goes up and down because the figures are taken as exact. If they come from a small place, the steps are chance, and the table should be smoothed (--smooth).</source>
      <translation>Kurva naik turun karena angka-angkanya dianggap tepat. Jika berasal dari wilayah kecil, naik turun itu kebetulan, dan tabel sebaiknya dihaluskan (--smooth).</translation>
    </message>
    <message>
      <source>Few deaths leave much to chance, so the method also leans on the other ages and the usual pattern.</source>
      <translation>Dengan sedikit kematian, faktor kebetulan besar, sehingga metode ini juga bersandar pada umur lain dan pola yang lazim.</translation>
    </message>
    <message>
      <source>Few deaths leave much to chance, so the table also leans on the other places.</source>
      <translation>Kematian yang sedikit sangat dipengaruhi faktor kebetulan, sehingga tabel juga bersandar pada tempat lain.</translation>
    </message>
    <message>
      <source>The method does not follow each age group exactly.</source>
      <translation>Metode ini tidak mengikuti setiap kelompok umur secara tepat.</translation>
    </message>
    <message>
      <source>The two tables estimate the ages from the open group on in different ways.</source>
      <translation>Kedua tabel memperkirakan umur mulai kelompok terbuka dengan cara yang berbeda.</translation>
    </message>
    <message>
      <source>The methods are compared on this table's own data, without borrowing between places.</source>
      <translation>Metode dibandingkan pada data tabel ini sendiri, tanpa peminjaman informasi antartempat.</translation>
    </message>
    <message>
      <source>{method}, with borrowing between places</source>
      <translation>{method}, dengan peminjaman informasi antartempat</translation>
    </message>
    <message>
      <source>{first}, then {second}</source>
      <translation>{first}, lalu {second}</translation>
    </message>
    <message>
      <source>{method}, adjusted</source>
      <translation>{method}, disesuaikan</translation>
    </message>
    <message>
      <source>Built from</source>
      <translation>Disusun dari</translation>
    </message>
    <message>
      <source>Sex</source>
      <translation>Jenis kelamin</translation>
    </message>
    <message>
      <source>Country</source>
      <translation>Negara</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Ukuran</translation>
    </message>
    <message>
      <source>{deaths:,.0f} deaths in {years:,.0f} person-years</source>
      <translation>{deaths:,.0f} kematian dalam {years:,.0f} tahun-orang</translation>
    </message>
    <message>
      <source>Years covered</source>
      <translation>Jumlah tahun</translation>
    </message>
    <message>
      <source>Births</source>
      <translation>Kelahiran</translation>
    </message>
    <message>
      <source>Deaths registered (%)</source>
      <translation>Kematian tercatat (%)</translation>
    </message>
    <message>
      <source>given</source>
      <translation>ditetapkan</translation>
    </message>
    <message>
      <source>ax rule</source>
      <translation>Aturan ax</translation>
    </message>
    <message>
      <source>Open group in the abridged table</source>
      <translation>Kelompok terbuka dalam tabel ringkas</translation>
    </message>
    <message>
      <source>Interest rate (%)</source>
      <translation>Suku bunga (%)</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Metode</translation>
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
      <translation>Mulai umur 1, laju kematian tetap dalam tiap tahun umur.</translation>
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
      <translation>Tabel tidak dapat berakhir pada umur {last}: data dimulai pada umur {first}.</translation>
    </message>
    <message>
      <source>The method broke down on these data. Check them for errors, or choose another method.</source>
      <translation>Metode gagal pada data ini. Periksa kesalahan data, atau pilih metode lain.</translation>
    </message>
    <message>
      <source>The 95% intervals come from the method's own posterior distribution.</source>
      <translation>Selang 95% berasal dari distribusi posterior metode itu sendiri.</translation>
    </message>
    <message>
      <source>The 95% intervals come from {count} tables with Poisson deaths drawn from this one. They show chance, not a wrong choice of method.</source>
      <translation>Selang 95% berasal dari {count} tabel dengan kematian Poisson yang dibangkitkan dari tabel ini. Selang itu menunjukkan faktor kebetulan, bukan salah pilih metode.</translation>
    </message>
    <message>
      <source>There are no intervals: they need deaths and population.</source>
      <translation>Tidak ada selang: diperlukan data kematian dan penduduk.</translation>
    </message>
    <message>
      <source>A Bayesian fit cannot be bootstrapped. Used on its own, it gives intervals.</source>
      <translation>Metode Bayes tidak dapat di-bootstrap. Jika dipakai sendiri, metode itu memberikan selang.</translation>
    </message>
    <message>
      <source>The method failed on {failed} of {count} simulated tables, so intervals are not given.</source>
      <translation>Metode gagal pada {failed} dari {count} tabel simulasi, jadi selang tidak diberikan.</translation>
    </message>
    <message>
      <source>The join at age {age} was not made: it must lie between ages {first} and {last}, where the data have closed groups. Only the {method} method was used. To set the oldest ages, choose a closing law (--closure).</source>
      <translation>Sambungan pada umur {age} tidak dibuat: umurnya harus di antara {first} dan {last}, tempat data memiliki kelompok tertutup. Hanya metode {method} yang dipakai. Untuk mengatur umur tertua, pilih hukum penutup (--closure).</translation>
    </message>
    <message>
      <source>The table was not smoothed: only the recommended method does that, and not when it is adjusted.</source>
      <translation>Tabel tidak dihaluskan: hanya metode yang disarankan yang melakukannya, dan tidak jika disesuaikan.</translation>
    </message>
    <message>
      <source>The population size was not used: the table has its own deaths and population.</source>
      <translation>Jumlah penduduk tidak dipakai: tabel sudah memiliki kematian dan penduduknya sendiri.</translation>
    </message>
    <message>
      <source>The method gave an impossible probability of dying at ages {ages}. Those age groups were filled from the standard table instead.</source>
      <translation>Metode menghasilkan peluang kematian yang mustahil pada umur {ages}. Kelompok umur itu diisi dari tabel standar.</translation>
    </message>
    <message>
      <source>The method gives no possible probability of dying at any age of this table.</source>
      <translation>Metode tidak menghasilkan peluang kematian yang mungkin pada umur mana pun di tabel ini.</translation>
    </message>
    <message>
      <source>The table has no deaths at all at ages {ages}, because the data have none. The true risk is above zero.</source>
      <translation>Tabel sama sekali tidak memuat kematian pada umur {ages}, karena datanya tidak ada. Risiko sebenarnya di atas nol.</translation>
    </message>
    <message>
      <source>Ages {ages} do not come from the method: they follow the standard table, scaled to each group.</source>
      <translation>Umur {ages} bukan hasil metode: nilainya mengikuti tabel standar, diskalakan ke tiap kelompok.</translation>
    </message>
    <message>
      <source>Kostaki's adjustment scales the hazard in each group so that it adds up to the given nqx.</source>
      <translation>Penyesuaian Kostaki menskalakan laju kematian dalam tiap kelompok agar sama dengan nqx yang diberikan.</translation>
    </message>
    <message>
      <source>From age {age} the table follows the {law} law, made to agree with the open group's rate.</source>
      <translation>Mulai umur {age} tabel mengikuti hukum {law}, yang disesuaikan dengan angka kematian kelompok terbuka.</translation>
    </message>
    <message>
      <source>From age {age} the table follows the {law} law, carried on from the younger ages.</source>
      <translation>Mulai umur {age} tabel mengikuti hukum {law}, yang diteruskan dari umur yang lebih muda.</translation>
    </message>
    <message>
      <source>From age {age} the law passes {ceiling} deaths per person a year, and is held there.</source>
      <translation>Mulai umur {age} hukum itu melampaui {ceiling} kematian per orang per tahun, dan ditahan pada nilai itu.</translation>
    </message>
    <message>
      <source>The death rate at {age}+ is out of line with the ages before it, so the curve has a step there. Misstated ages or small numbers are the usual causes.</source>
      <translation>Angka kematian pada umur {age}+ tidak sejalan dengan umur sebelumnya, jadi kurva melompat di sana. Penyebab lazimnya adalah salah lapor umur atau jumlah yang kecil.</translation>
    </message>
    <message>
      <source>The death rate at {age}+ is too high for any closing law to reach.</source>
      <translation>Angka kematian pada umur {age}+ terlalu tinggi untuk dicapai hukum penutup mana pun.</translation>
    </message>
    <message>
      <source>From age {age} the curve is that of the {method} method, blended in over {blend} years.</source>
      <translation>Mulai umur {age} kurva berasal dari metode {method}, dengan peralihan selama {blend} tahun.</translation>
    </message>
    <message>
      <source>Life expectancy at birth is {years:.1f} years</source>
      <translation>Umur harapan hidup saat lahir adalah {years:.1f} tahun</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {years:.1f} years</source>
      <translation>Harapan hidup pada umur {age} adalah {years:.1f} tahun</translation>
    </message>
    <message>
      <source>(95% interval {low:.1f} to {high:.1f})</source>
      <translation>(selang 95%: {low:.1f} sampai {high:.1f})</translation>
    </message>
    <message>
      <source>At 65 it is {years:.1f} years.</source>
      <translation>Pada umur 65, harapan hidupnya {years:.1f} tahun.</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {infants:.1f} die before age 1 and {children:.1f} before age 5.</source>
      <translation>Dari 1.000 bayi lahir hidup, {infants:.1f} meninggal sebelum umur 1 dan {children:.1f} sebelum umur 5.</translation>
    </message>
    <message>
      <source>Of 1,000 people aged 15, {adults:.0f} die before 60 (45q15).</source>
      <translation>Dari 1.000 orang berumur 15, {adults:.0f} meninggal sebelum umur 60 (45q15).</translation>
    </message>
    <message>
      <source>Age heaping ({name}): Whipple {whipple:.0f} (ages 23-62; 100 means none), Myers {myers:.1f} (ages 10-{myers_end}), Bachi {bachi:.1f} (ages 23-{bachi_end}).</source>
      <translation>Penumpukan umur ({name}): Whipple {whipple:.0f} (umur 23-62; 100 berarti tidak ada), Myers {myers:.1f} (umur 10-{myers_end}), Bachi {bachi:.1f} (umur 23-{bachi_end}).</translation>
    </message>
    <message>
      <source>Too many ages end in 0 or 5 ({name}). Group the table into five-year ages before you expand it.</source>
      <translation>Terlalu banyak umur berakhiran 0 atau 5 ({name}). Kelompokkan tabel per lima tahun sebelum diperluas.</translation>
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
      <translation>penduduk pada sensus kedua</translation>
    </message>
    <message>
      <source>net migrants</source>
      <translation>migran neto</translation>
    </message>
    <message>
      <source>The first age group is {group}. These methods need the ages from {age} or younger.</source>
      <translation>Kelompok umur pertama adalah {group}. Metode ini memerlukan umur mulai {age} atau lebih muda.</translation>
    </message>
    <message>
      <source>The last age group is {group}. These methods need an open group of {age}+ or older.</source>
      <translation>Kelompok umur terakhir adalah {group}. Metode ini memerlukan kelompok terbuka {age}+ atau lebih tua.</translation>
    </message>
    <message>
      <source>Age {group}: this cannot be part of a five-year group such as 30-34. These methods need such groups, or single ages, at least from age {first} to {last}.</source>
      <translation>Umur {group}: ini tidak dapat menjadi bagian dari kelompok lima tahunan seperti 30-34. Metode ini memerlukan kelompok seperti itu, atau umur tunggal, setidaknya dari umur {first} sampai {last}.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: nobody was counted, but these methods need people at every age.</source>
      <translation>Umur {group}, {name}: tidak ada yang tercacah, padahal metode ini memerlukan penduduk pada setiap umur.</translation>
    </message>
    <message>
      <source>There are no deaths from age {age} on, so their completeness cannot be found.</source>
      <translation>Tidak ada kematian mulai umur {age}, sehingga kelengkapannya tidak dapat dihitung.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {value} a year is more than the whole population of that age.</source>
      <translation>Umur {group}, {name}: {value} per tahun melebihi seluruh penduduk pada umur itu.</translation>
    </message>
    <message>
      <source>Two censuses need the dates on which they were taken (--dates).</source>
      <translation>Dua sensus memerlukan tanggal pelaksanaannya (--dates).</translation>
    </message>
    <message>
      <source>The second census must follow the first by {least} to {most} years, not by {years:.3g}. Check their dates (--dates).</source>
      <translation>Sensus kedua harus berselang {least} sampai {most} tahun setelah yang pertama, bukan {years:.3g}. Periksa tanggalnya (--dates).</translation>
    </message>
    <message>
      <source>The ages under {age} are not in five-year groups, so they were not used.</source>
      <translation>Umur di bawah {age} tidak dalam kelompok lima tahunan, sehingga tidak dipakai.</translation>
    </message>
    <message>
      <source>The ages from {age} on were taken as one open group, since they do not fill five-year groups.</source>
      <translation>Umur mulai {age} dijadikan satu kelompok terbuka, karena tidak mengisi kelompok lima tahunan.</translation>
    </message>
    <message>
      <source>Children ever born need a Coale-Demeny or a UN family.</source>
      <translation>Anak lahir hidup memerlukan famili Coale-Demeny atau PBB.</translation>
    </message>
    <message>
      <source>The mean age at childbearing must be from {low} to {high} years; it is {value}.</source>
      <translation>Rata-rata umur melahirkan harus dari {low} sampai {high} tahun; nilainya {value}.</translation>
    </message>
    <message>
      <source>Age {group}, children born: women of 15-19, 20-24 and 25-29 have {first:.2f}, {second:.2f} and {third:.2f} children each, which the method cannot use. The number must rise steeply with age, and the women must be all women, married or not.</source>
      <translation>Umur {group}, anak lahir hidup: perempuan 15-19, 20-24 dan 25-29 rata-rata memiliki {first:.2f}, {second:.2f} dan {third:.2f} anak, yang tidak dapat dipakai metode ini. Jumlahnya harus naik tajam menurut umur, dan perempuannya harus semua perempuan, kawin maupun tidak.</translation>
    </message>
    <message>
      <source>Age {group}: the parities give this group an impossible multiplier or date, so it has no estimate.</source>
      <translation>Umur {group}: paritas memberi kelompok ini pengali atau tanggal yang mustahil, jadi tidak ada perkiraannya.</translation>
    </message>
    <message>
      <source>Age {group}: a cell is empty or there are no births, so there is no estimate.</source>
      <translation>Umur {group}: ada sel kosong atau tidak ada kelahiran, jadi tidak ada perkiraan.</translation>
    </message>
    <message>
      <source>Age {group}: no child has died, so no model life table fits this group.</source>
      <translation>Umur {group}: tidak ada anak yang meninggal, jadi tidak ada tabel kematian model yang cocok untuk kelompok ini.</translation>
    </message>
    <message>
      <source>Age {group}: the mortality of these children is outside {model}, so no table fits it.</source>
      <translation>Umur {group}: kematian anak-anak ini di luar jangkauan {model}, jadi tidak ada tabel yang cocok.</translation>
    </message>
    <message>
      <source>Age {group}: mortality is below the last of the classic tables, so the extended tables are used. They give a life expectancy that is several years higher.</source>
      <translation>Umur {group}: kematian lebih rendah daripada tabel klasik terakhir, jadi tabel diperluas yang dipakai. Harapan hidupnya beberapa tahun lebih tinggi.</translation>
    </message>
    <message>
      <source>The summary rests on only some of the mothers aged 20-34.</source>
      <translation>Ringkasan hanya bertumpu pada sebagian ibu berumur 20-34.</translation>
    </message>
    <message>
      <source>Mothers aged 20-34 give no estimate, so there is no summary.</source>
      <translation>Ibu berumur 20-34 tidak memberi perkiraan, jadi tidak ada ringkasan.</translation>
    </message>
    <message>
      <source>The summary rests on {count:.0f} dead children, so chance alone moves it by {share:.0%} or more.</source>
      <translation>Ringkasan bertumpu pada {count:.0f} anak yang meninggal, jadi faktor kebetulan saja menggesernya {share:.0%} atau lebih.</translation>
    </message>
    <message>
      <source>The mean age at childbearing is taken as {age:.0f} years.</source>
      <translation>Rata-rata umur melahirkan dianggap {age:.0f} tahun.</translation>
    </message>
    <message>
      <source>The summary uses mothers aged 20-34. Younger mothers overstate mortality, and older ones forget dead children.</source>
      <translation>Ringkasan memakai ibu berumur 20-34. Ibu yang lebih muda memberi angka kematian terlalu tinggi, dan yang lebih tua melupakan anak yang meninggal.</translation>
    </message>
    <message>
      <source>A fast fall in fertility, or an HIV epidemic, biases these estimates.</source>
      <translation>Penurunan fertilitas yang cepat, atau epidemi HIV, membuat perkiraan ini bias.</translation>
    </message>
    <message>
      <source>women</source>
      <translation>perempuan</translation>
    </message>
    <message>
      <source>children born</source>
      <translation>anak lahir hidup</translation>
    </message>
    <message>
      <source>children surviving</source>
      <translation>anak masih hidup</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the cell is empty. The method needs the groups from 15 to 29.</source>
      <translation>Umur {group}, {name}: sel kosong. Metode ini memerlukan kelompok umur 15 sampai 29.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the value must be a number, 0 or more.</source>
      <translation>Umur {group}, {name}: nilainya harus berupa angka, 0 atau lebih.</translation>
    </message>
    <message>
      <source>Age {group}, women: the number must be above 0. Type 1 if the children are means per woman.</source>
      <translation>Umur {group}, perempuan: jumlahnya harus di atas 0. Ketik 1 jika jumlah anak berupa rata-rata per perempuan.</translation>
    </message>
    <message>
      <source>Age {group}, children born: there are none. The method needs births in each group from 15 to 29.</source>
      <translation>Umur {group}, anak lahir hidup: tidak ada. Metode ini memerlukan kelahiran di tiap kelompok umur 15 sampai 29.</translation>
    </message>
    <message>
      <source>Age {group}, children surviving: there are more than were born.</source>
      <translation>Umur {group}, anak masih hidup: jumlahnya melebihi yang lahir hidup.</translation>
    </message>
    <message>
      <source>Age {group}, women: 1 stands for means per woman, but the children are totals. Type the number of women.</source>
      <translation>Umur {group}, perempuan: 1 berarti rata-rata per perempuan, tetapi jumlah anak berupa total. Ketik jumlah perempuan.</translation>
    </message>
    <message>
      <source>Age {group}, children born: these look like means per woman, but the women are counted. Type total children, or 1 for the women.</source>
      <translation>Umur {group}, anak lahir hidup: ini tampak seperti rata-rata per perempuan, tetapi perempuannya berupa cacahan. Ketik total anak, atau 1 untuk perempuan.</translation>
    </message>
    <message>
      <source>Age {group}, children born: that is over 15 for each woman. Check that women and children are in the same unit.</source>
      <translation>Umur {group}, anak lahir hidup: itu lebih dari 15 per perempuan. Periksa apakah perempuan dan anak memakai satuan yang sama.</translation>
    </message>
    <message>
      <source>Age {group}, children born: these women report fewer children than younger women do. Some were probably left out.</source>
      <translation>Umur {group}, anak lahir hidup: perempuan ini melaporkan lebih sedikit anak daripada yang lebih muda. Sebagian mungkin terlewat.</translation>
    </message>
    <message>
      <source>Age {group}, women: they have unusually many children for their age. The women must be all women, married or not.</source>
      <translation>Umur {group}, perempuan: anak mereka luar biasa banyak untuk umurnya. Perempuannya harus semua perempuan, kawin maupun tidak.</translation>
    </message>
    <message>
      <source>Age {group}, children surviving: under half survive. Check that the column is not of dead children.</source>
      <translation>Umur {group}, anak masih hidup: kurang dari separuh masih hidup. Pastikan kolom ini bukan anak yang meninggal.</translation>
    </message>
    <message>
      <source>Age {group}, children surviving: the estimate is far from those of the nearest age groups. Check for a typing error.</source>
      <translation>Umur {group}, anak masih hidup: estimasinya jauh dari kelompok umur terdekat. Periksa apakah ada salah ketik.</translation>
    </message>
    <message>
      <source>The ages {first} to {last} cannot be used. Choose multiples of 5 from {low} to {high}, at least {span} years apart (--ages).</source>
      <translation>Umur {first} sampai {last} tidak dapat dipakai. Pilih kelipatan 5 dari {low} sampai {high}, berjarak paling sedikit {span} tahun (--ages).</translation>
    </message>
    <message>
      <source>The growth rate must lie between -{most} and {most}, not {value}. For 2% a year, give 0.02.</source>
      <translation>Laju pertumbuhan harus antara -{most} dan {most}, bukan {value}. Untuk 2% per tahun, isikan 0,02.</translation>
    </message>
    <message>
      <source>Life expectancy in the open group must be from {least} to {most} years, not {value}.</source>
      <translation>Harapan hidup pada kelompok terbuka harus dari {least} sampai {most} tahun, bukan {value}.</translation>
    </message>
    <message>
      <source>The census must be within {most} years of the middle of the deaths' period, not {value:.3g}.</source>
      <translation>Sensus harus berjarak paling jauh {most} tahun dari tengah periode kematian, bukan {value:.3g}.</translation>
    </message>
    <message>
      <source>The growth rate was not used: two censuses give their own.</source>
      <translation>Laju pertumbuhan tidak dipakai: dua sensus memberikan lajunya sendiri.</translation>
    </message>
    <message>
      <source>{method} gives no result at ages {first} to {last}: the deaths and the population do not follow the pattern that it needs. Look at the plot, and try other ages.</source>
      <translation>{method} tidak memberi hasil pada umur {first} sampai {last}: kematian dan penduduk tidak mengikuti pola yang diperlukannya. Lihat grafiknya, dan coba umur lain.</translation>
    </message>
    <message>
      <source>Only {found:.0%} of deaths seem to be registered. Below 60%, the registered deaths may not be like the others, so the corrected rates are doubtful.</source>
      <translation>Tampaknya hanya {found:.0%} kematian yang tercatat. Di bawah 60%, kematian yang tercatat mungkin tidak serupa dengan yang lain, sehingga angka terkoreksi meragukan.</translation>
    </message>
    <message>
      <source>The completeness is {found:.0%}: more deaths are registered than the population explains. People missed by the census, migration, overstated ages or deaths of non-residents are the usual causes.</source>
      <translation>Kelengkapannya {found:.0%}: kematian yang tercatat lebih banyak daripada yang dapat dijelaskan oleh penduduk. Penyebab yang lazim adalah orang yang terlewat sensus, migrasi, umur yang dilebihkan, atau kematian bukan penduduk setempat.</translation>
    </message>
    <message>
      <source>A completeness of {found:.0%} is far too high. If the deaths are those of all {years:.1f} years between the censuses, give the years covered (--years).</source>
      <translation>Kelengkapan {found:.0%} jauh terlalu tinggi. Jika kematian itu berasal dari seluruh {years:.1f} tahun di antara kedua sensus, isikan jumlah tahunnya (--years).</translation>
    </message>
    <message>
      <source>A completeness of {found:.0%} is far too high. If the deaths are those of several years, give the years covered (--years).</source>
      <translation>Kelengkapan {found:.0%} jauh terlalu tinggi. Jika kematian itu berasal dari beberapa tahun, isikan jumlah tahunnya (--years).</translation>
    </message>
    <message>
      <source>The first census seems to have counted {coverage:.2f} times as fully as the second. So large a gap points to migration, changed boundaries or wrong dates.</source>
      <translation>Cakupan sensus pertama tampaknya {coverage:.2f} kali cakupan sensus kedua. Selisih sebesar itu menandakan migrasi, perubahan batas wilayah, atau tanggal yang salah.</translation>
    </message>
    <message>
      <source>The methods disagree: they give a completeness from {low:.0%} to {high:.0%}.</source>
      <translation>Hasil antarmetode berbeda: kelengkapannya dari {low:.0%} sampai {high:.0%}.</translation>
    </message>
    <message>
      <source>The result depends much on the ages used: the usual ranges give from {low:.0%} to {high:.0%}. Choose ages at which the points lie on the line, and quote this spread.</source>
      <translation>Hasilnya sangat bergantung pada umur yang dipakai: rentang yang lazim memberi {low:.0%} sampai {high:.0%}. Pilih umur yang titiknya terletak pada garis, dan sebutkan sebaran ini.</translation>
    </message>
    <message>
      <source>The ratios of {method} should be level, but they run from about {start:.2f} at age {first} to {end:.2f} at age {last}. Unequal censuses, migration, misstated ages, a wrong growth rate or completeness that changes with age can cause this.</source>
      <translation>Rasio {method} seharusnya mendatar, tetapi bergerak dari sekitar {start:.2f} pada umur {first} ke {end:.2f} pada umur {last}. Penyebabnya bisa cakupan sensus yang berbeda, migrasi, salah lapor umur, laju pertumbuhan yang keliru, atau kelengkapan yang berubah menurut umur.</translation>
    </message>
    <message>
      <source>There are only {deaths:,.0f} deaths from age {age} on. With fewer than {least}, chance alone can move the completeness by 10 percentage points or more. Pool neighbouring places.</source>
      <translation>Hanya ada {deaths:,.0f} kematian mulai umur {age}. Jika kurang dari {least}, faktor kebetulan saja dapat menggeser kelengkapan sebesar 10 poin persen atau lebih. Gabungkan wilayah yang berdekatan.</translation>
    </message>
    <message>
      <source>With one census, the methods assume that fertility and mortality have long been constant. Where fertility has fallen the result is too low: in a simulated population a true 70% came out as 52%, or about 60% on ages 30 to 65. Use two censuses if you can.</source>
      <translation>Dengan satu sensus, metode ini mengasumsikan fertilitas dan mortalitas sudah lama tetap. Jika fertilitas telah turun, hasilnya terlalu rendah: pada penduduk simulasi, nilai sebenarnya 70% terhitung 52%, atau sekitar 60% pada umur 30 sampai 65. Pakailah dua sensus jika bisa.</translation>
    </message>
    <message>
      <source>The censuses are {years:.0f} years apart. Beyond 15 years the corrected rates can be 5% too high or more.</source>
      <translation>Kedua sensus berselang {years:.0f} tahun. Jika lebih dari 15 tahun, angka terkoreksi bisa terlalu tinggi 5% atau lebih.</translation>
    </message>
    <message>
      <source>The ages of the deaths match no level of the West model, so life expectancy at age {age} was taken from the nearest: {expectancy:.1f} years. Give your own figure if you have one.</source>
      <translation>Sebaran umur kematian tidak cocok dengan level mana pun pada model West, sehingga harapan hidup pada umur {age} diambil dari level terdekat: {expectancy:.1f} tahun. Isikan angka Anda sendiri jika ada.</translation>
    </message>
    <message>
      <source>The open group starts at only {age}, so {method} leans on the life expectancy assumed at that age, {expectancy:.1f} years.</source>
      <translation>Kelompok terbuka sudah dimulai pada umur {age}, sehingga {method} bersandar pada harapan hidup yang diasumsikan pada umur itu, {expectancy:.1f} tahun.</translation>
    </message>
    <message>
      <source>The methods assume no migration. In a district or a city it can swamp the result: give the net migrants, or use ages 30 to 65.</source>
      <translation>Metode ini mengasumsikan tidak ada migrasi. Di kabupaten atau kota, migrasi dapat mengaburkan hasilnya: isikan migran neto, atau pakai umur 30 sampai 65.</translation>
    </message>
    <message>
      <source>This is the completeness of adult deaths, taken to be the same at every age; the deaths of the old count most. Children's deaths are missed at another rate, so do not correct them by it.</source>
      <translation>Ini adalah kelengkapan kematian dewasa, yang dianggap sama pada setiap umur; kematian orang lanjut usia paling menentukan. Kematian anak terlewat pada tingkat yang berbeda, jadi jangan dikoreksi dengan angka ini.</translation>
    </message>
    <message>
      <source>Brass growth balance</source>
      <translation>Keseimbangan pertumbuhan Brass</translation>
    </message>
    <message>
      <source>Preston-Coale</source>
      <translation>Preston-Coale</translation>
    </message>
    <message>
      <source>Generalized growth balance (GGB)</source>
      <translation>Keseimbangan pertumbuhan umum (GGB)</translation>
    </message>
    <message>
      <source>Synthetic extinct generations (SEG)</source>
      <translation>Generasi punah sintetis (SEG)</translation>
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
      <translation>ayah masih hidup</translation>
    </message>
    <message>
      <source>Orphanhood is worked for mothers or for fathers, not for both together.</source>
      <translation>Metode keyatiman dihitung untuk ibu atau untuk ayah, bukan keduanya sekaligus.</translation>
    </message>
    <message>
      <source>Orphanhood needs a Coale-Demeny or a UN family.</source>
      <translation>Metode keyatiman memerlukan famili Coale-Demeny atau PBB.</translation>
    </message>
    <message>
      <source>The parents' mean age at the births must be from {low} to {high} years; it is {value}.</source>
      <translation>Rata-rata umur orang tua saat kelahiran harus dari {low} sampai {high} tahun; nilainya {value}.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: a share must be from 0 to 1, such as 0.95 for 95%.</source>
      <translation>Umur {group}, {name}: proporsi harus dari 0 sampai 1, misalnya 0,95 untuk 95%.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the cell is empty, so there is no estimate.</source>
      <translation>Umur {group}, {name}: sel kosong, jadi tidak ada perkiraan.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: this share gives an impossible survival, so there is no estimate.</source>
      <translation>Umur {group}, {name}: proporsi ini memberi peluang hidup yang mustahil, jadi tidak ada perkiraan.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the share is higher than among younger people, though it should fall with age.</source>
      <translation>Umur {group}, {name}: proporsinya lebih tinggi daripada pada orang yang lebih muda, padahal seharusnya turun menurut umur.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: adult mortality comes out extremely high. Check that the share is of parents alive, not dead.</source>
      <translation>Umur {group}, {name}: kematian dewasa menjadi sangat tinggi. Pastikan proporsinya adalah orang tua yang masih hidup, bukan yang meninggal.</translation>
    </message>
    <message>
      <source>People aged 15-34 give no estimate, so the summary rests on less reliable ages.</source>
      <translation>Penduduk berumur 15-34 tidak memberi perkiraan, jadi ringkasan bertumpu pada umur yang kurang andal.</translation>
    </message>
    <message>
      <source>No age group gives an estimate that can be dated, so there is no summary.</source>
      <translation>Tidak ada kelompok umur yang memberi perkiraan bertanggal, jadi tidak ada ringkasan.</translation>
    </message>
    <message>
      <source>Age {group} has no estimate: for fathers the method needs the next age group too, and ends at 35-39.</source>
      <translation>Umur {group} tidak punya perkiraan: untuk ayah, metode ini juga memerlukan kelompok umur berikutnya, dan berakhir pada 35-39.</translation>
    </message>
    <message>
      <source>Age {group} has no date: the parents are too old for the formula.</source>
      <translation>Umur {group} tidak punya tanggal: orang tuanya terlalu tua untuk rumus ini.</translation>
    </message>
    <message>
      <source>Survival is turned into 45q15 along {model}, both sexes, at a life expectancy of 60.</source>
      <translation>Peluang hidup diubah menjadi 45q15 menurut {model}, kedua jenis kelamin, pada harapan hidup 60.</translation>
    </message>
    <message>
      <source>The estimates are for some years before the enquiry. Fostered children report a living parent, so the newest are too low. No correction is made for HIV.</source>
      <translation>Perkiraan ini berlaku untuk beberapa tahun sebelum pencacahan. Anak asuh melaporkan orang tua yang masih hidup, jadi perkiraan terbaru terlalu rendah. Tidak ada koreksi untuk HIV.</translation>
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
      <translation>Tingkat dasar mortalitas dewasa</translation>
    </message>
    <message>
      <source>Yearly factor by which adult mortality rises</source>
      <translation>Faktor kenaikan mortalitas dewasa per tahun</translation>
    </message>
    <message>
      <source>Mortality that does not depend on age</source>
      <translation>Mortalitas yang tidak bergantung pada umur</translation>
    </message>
    <message>
      <source>Slowing of the rise at the oldest ages</source>
      <translation>Perlambatan kenaikan pada umur tertua</translation>
    </message>
    <message>
      <source>Fitted by King and Hardy's three sums, averaged over {count} block lengths.</source>
      <translation>Diduga dengan tiga jumlah King dan Hardy, dirata-ratakan atas {count} panjang blok.</translation>
    </message>
    <message>
      <source>King and Hardy's sums need 30 years of age over which mortality rises ever faster.</source>
      <translation>Jumlah King dan Hardy memerlukan 30 tahun umur dengan mortalitas yang naik makin cepat.</translation>
    </message>
    <message>
      <source>King-Hardy sums</source>
      <translation>Jumlah King-Hardy</translation>
    </message>
    <message>
      <source>The chosen ages</source>
      <translation>Umur yang dipilih</translation>
    </message>
    <message>
      <source>Adult mortality rises by the same factor each year.</source>
      <translation>Mortalitas dewasa naik dengan faktor yang sama tiap tahun.</translation>
    </message>
    <message>
      <source>Gompertz's law plus a risk that is the same at every age.</source>
      <translation>Hukum Gompertz ditambah risiko yang sama pada semua umur.</translation>
    </message>
    <message>
      <source>Makeham's law, with a rise that slows at the oldest ages.</source>
      <translation>Hukum Makeham, dengan kenaikan yang melambat pada umur tertua.</translation>
    </message>
    <message>
      <source>A logistic curve for old ages, as the Human Mortality Database uses.</source>
      <translation>Kurva logistik untuk umur tua, seperti yang dipakai Human Mortality Database.</translation>
    </message>
    <message>
      <source>Fit by</source>
      <translation>Pendugaan</translation>
    </message>
    <message>
      <source>Automatic means the Poisson likelihood where there are counts, and relative least squares otherwise.</source>
      <translation>Otomatis berarti kemungkinan Poisson jika ada data jumlah, dan kuadrat terkecil relatif jika tidak.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Otomatis</translation>
    </message>
    <message>
      <source>Relative least squares</source>
      <translation>Kuadrat terkecil relatif</translation>
    </message>
    <message>
      <source>Poisson likelihood</source>
      <translation>Kemungkinan Poisson</translation>
    </message>
    <message>
      <source>Fitted by relative least squares on nqx; the sum of squares is {loss:.4g}.</source>
      <translation>Diduga dengan kuadrat terkecil relatif pada nqx; jumlah kuadratnya {loss:.4g}.</translation>
    </message>
    <message>
      <source>Fitted by the Poisson likelihood of the deaths; the deviance is {loss:.4g}.</source>
      <translation>Diduga dengan kemungkinan Poisson dari kematian; deviansnya {loss:.4g}.</translation>
    </message>
    <message>
      <source>Groups with no deaths cannot enter a relative fit and were left out, so the curve lies too high.</source>
      <translation>Kelompok tanpa kematian tidak dapat masuk pendugaan relatif dan diabaikan, jadi kurva terlalu tinggi.</translation>
    </message>
    <message>
      <source>The fit did not settle. Compare it with the data before you use it.</source>
      <translation>Pendugaan tidak konvergen. Bandingkan dengan data sebelum dipakai.</translation>
    </message>
    <message>
      <source>The fit stopped at the limit allowed for {names}. Do not interpret such a parameter.</source>
      <translation>Pendugaan berhenti pada batas yang diizinkan untuk {names}. Jangan tafsirkan parameter seperti itu.</translation>
    </message>
    <message>
      <source>This method needs deaths and population.</source>
      <translation>Metode ini memerlukan data kematian dan penduduk.</translation>
    </message>
    <message>
      <source>This method needs at least {count} closed age groups from age {age} on.</source>
      <translation>Metode ini memerlukan sedikitnya {count} kelompok umur tertutup mulai umur {age}.</translation>
    </message>
    <message>
      <source>This method needs deaths in at least {count} of the age groups that it fits.</source>
      <translation>Metode ini memerlukan kematian pada sedikitnya {count} kelompok umur yang diolahnya.</translation>
    </message>
    <message>
      <source>This method needs at least {count} five-year age groups in a row.</source>
      <translation>Metode ini memerlukan sedikitnya {count} kelompok umur lima tahunan berturut-turut.</translation>
    </message>
    <message>
      <source>From age</source>
      <translation>Dari umur</translation>
    </message>
    <message>
      <source>The youngest age that is fitted.</source>
      <translation>Umur termuda yang diolah.</translation>
    </message>
    <message>
      <source>To age</source>
      <translation>Sampai umur</translation>
    </message>
    <message>
      <source>The oldest age that is fitted.</source>
      <translation>Umur tertua yang diolah.</translation>
    </message>
    <message>
      <source>This method needs five-year age groups from age 5.</source>
      <translation>Metode ini memerlukan kelompok umur lima tahunan mulai umur 5.</translation>
    </message>
    <message>
      <source>The rates at the oldest ages are too high for Pollard's correction.</source>
      <translation>Angka kematian pada umur tertua terlalu tinggi untuk koreksi Pollard.</translation>
    </message>
    <message>
      <source>Reed</source>
      <translation>Reed</translation>
    </message>
    <message>
      <source>Two cubic curves through the groups' middle ages. Of historical interest; poor in youth.</source>
      <translation>Dua kurva kubik melalui umur tengah kelompok. Bernilai sejarah; buruk pada umur muda.</translation>
    </message>
    <message>
      <source>From age 5 to the open group</source>
      <translation>Dari umur 5 sampai kelompok terbuka</translation>
    </message>
    <message>
      <source>Least squares</source>
      <translation>Kuadrat terkecil</translation>
    </message>
    <message>
      <source>Ordinary least squares lets the oldest ages decide the curve; relative gives each age a like say.</source>
      <translation>Pada kuadrat terkecil biasa, umur tertua menentukan kurva; pada yang relatif, tiap umur berbobot setara.</translation>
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
      <translation>Potongan Gompertz di antara umur tengah kelompok, dengan koreksi pertumbuhan penduduk.</translation>
    </message>
    <message>
      <source>Growth (% a year)</source>
      <translation>Pertumbuhan (% per tahun)</translation>
    </message>
    <message>
      <source>The growth rate of the adult population. Leave it at 0 for rates from a life table.</source>
      <translation>Laju pertumbuhan penduduk dewasa. Biarkan 0 untuk angka dari tabel kematian.</translation>
    </message>
    <message>
      <source>Level of child mortality, close to q at age 1</source>
      <translation>Tingkat mortalitas anak, mendekati q pada umur 1</translation>
    </message>
    <message>
      <source>How far infant mortality stands above that at age 1</source>
      <translation>Seberapa jauh mortalitas bayi di atas mortalitas umur 1</translation>
    </message>
    <message>
      <source>Pace at which mortality falls in childhood</source>
      <translation>Laju turunnya mortalitas pada masa kanak-kanak</translation>
    </message>
    <message>
      <source>Height of the accident hump</source>
      <translation>Tinggi punuk kecelakaan</translation>
    </message>
    <message>
      <source>Sharpness of the accident hump</source>
      <translation>Ketajaman punuk kecelakaan</translation>
    </message>
    <message>
      <source>Age at the peak of the accident hump</source>
      <translation>Umur pada puncak punuk kecelakaan</translation>
    </message>
    <message>
      <source>Sharpness of the hump before its peak</source>
      <translation>Ketajaman punuk sebelum puncaknya</translation>
    </message>
    <message>
      <source>Sharpness of the hump after its peak</source>
      <translation>Ketajaman punuk setelah puncaknya</translation>
    </message>
    <message>
      <source>The data show no accident hump, so that term was left out.</source>
      <translation>Data tidak menunjukkan punuk kecelakaan, jadi suku itu dihilangkan.</translation>
    </message>
    <message>
      <source>The middle term peaks at age {age:.0f}: it describes middle age here, not an accident hump.</source>
      <translation>Suku tengah memuncak pada umur {age:.0f}: di sini menggambarkan usia paruh baya, bukan punuk kecelakaan.</translation>
    </message>
    <message>
      <source>The data start after early childhood, so the childhood term was left out.</source>
      <translation>Data dimulai setelah masa balita, jadi suku anak dihilangkan.</translation>
    </message>
    <message>
      <source>Age 0 is not given on its own, so B is not estimated but set to give a usual share of infant deaths.</source>
      <translation>Umur 0 tidak diberikan tersendiri, jadi B tidak diduga tetapi ditetapkan agar porsi kematian bayi lazim.</translation>
    </message>
    <message>
      <source>From age 10 to the open group</source>
      <translation>Dari umur 10 sampai kelompok terbuka</translation>
    </message>
    <message>
      <source>All closed age groups</source>
      <translation>Semua kelompok umur tertutup</translation>
    </message>
    <message>
      <source>Heligman-Pollard, 8 parameters</source>
      <translation>Heligman-Pollard, 8 parameter</translation>
    </message>
    <message>
      <source>One smooth law for childhood, the accident hump and old age.</source>
      <translation>Satu hukum mulus untuk masa kanak-kanak, punuk kecelakaan, dan umur tua.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, 9 parameters</source>
      <translation>Heligman-Pollard, 9 parameter</translation>
    </message>
    <message>
      <source>Kostaki's variant, whose accident hump may rise faster than it falls.</source>
      <translation>Varian Kostaki, yang punuk kecelakaannya boleh naik lebih cepat daripada turunnya.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, 5 parameters</source>
      <translation>Heligman-Pollard, 5 parameter</translation>
    </message>
    <message>
      <source>The accident hump and old age only, from age 10.</source>
      <translation>Hanya punuk kecelakaan dan umur tua, mulai umur 10.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, old-age term</source>
      <translation>Heligman-Pollard, suku umur tua</translation>
    </message>
    <message>
      <source>A straight line through the logit of q at older ages.</source>
      <translation>Garis lurus melalui logit q pada umur tua.</translation>
    </message>
    <message>
      <source>Priors are normal, with mean and standard deviation: ln A −6.2 (1.6), C ln B −0.45 (0.25), ln C −2.0 (0.4), ln D −7.1 (1.2), ln E 1.9 (0.8), ln F 3.1 (0.2), ln(G H^60) −4.4 (1.0), ln H 0.098 (0.02).</source>
      <translation>Prior berdistribusi normal, dengan rata-rata dan simpangan baku: ln A −6,2 (1,6); C ln B −0,45 (0,25); ln C −2,0 (0,4); ln D −7,1 (1,2); ln E 1,9 (0,8); ln F 3,1 (0,2); ln(G H^60) −4,4 (1,0); ln H 0,098 (0,02).</translation>
    </message>
    <message>
      <source>{chains} chains from seed {seed}: the worst R-hat is {r_hat:.3f}, and the fewest effective draws {draws:,.0f}. Values are posterior medians; standard errors are posterior standard deviations.</source>
      <translation>{chains} rantai dari benih {seed}: R-hat terburuk {r_hat:.3f}, dan sampel efektif paling sedikit {draws:,.0f}. Nilai adalah median posterior; galat baku adalah simpangan baku posterior.</translation>
    </message>
    <message>
      <source>The chains did not agree well enough (R-hat {r_hat:.2f}). Do not rely on the intervals.</source>
      <translation>Rantai-rantai belum cukup sepakat (R-hat {r_hat:.2f}). Jangan andalkan selangnya.</translation>
    </message>
    <message>
      <source>Heligman-Pollard, Bayesian</source>
      <translation>Heligman-Pollard, Bayes</translation>
    </message>
    <message>
      <source>The eight-parameter law with priors, sampled by MCMC. It gives credible intervals, and is the slowest method.</source>
      <translation>Hukum delapan parameter dengan prior, disampel dengan MCMC. Memberikan selang kredibel, dan merupakan metode yang paling lambat.</translation>
    </message>
    <message>
      <source>Chains</source>
      <translation>Rantai</translation>
    </message>
    <message>
      <source>How many Markov chains to run side by side.</source>
      <translation>Banyaknya rantai Markov yang dijalankan bersamaan.</translation>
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
      <translation>Faktor pengali q standar</translation>
    </message>
    <message>
      <source>Constant added to q</source>
      <translation>Konstanta yang ditambahkan pada q</translation>
    </message>
    <message>
      <source>King's osculatory method</source>
      <translation>Metode oskulasi King</translation>
    </message>
    <message>
      <source>A pivotal value for the middle of each group, joined by smooth cubic pieces.</source>
      <translation>Nilai poros untuk tengah tiap kelompok, disambung dengan potongan kubik yang mulus.</translation>
    </message>
    <message>
      <source>The five-year groups but the first and last</source>
      <translation>Kelompok lima tahunan kecuali yang pertama dan terakhir</translation>
    </message>
    <message>
      <source>Apply to</source>
      <translation>Terapkan pada</translation>
    </message>
    <message>
      <source>King split deaths and population separately. Ibrahim and Siri split nqx, which runs low at old ages.</source>
      <translation>King memecah kematian dan penduduk secara terpisah. Ibrahim dan Siri memecah nqx, yang hasilnya terlalu rendah pada umur tua.</translation>
    </message>
    <message>
      <source>Probabilities of dying (nqx)</source>
      <translation>Peluang kematian (nqx)</translation>
    </message>
    <message>
      <source>Deaths and population</source>
      <translation>Kematian dan penduduk</translation>
    </message>
    <message>
      <source>Regress on a standard</source>
      <translation>Regresikan pada standar</translation>
    </message>
    <message>
      <source>Replace the result by the straight-line function of a standard table that is nearest to it.</source>
      <translation>Ganti hasil dengan fungsi linear dari tabel standar yang paling dekat dengannya.</translation>
    </message>
    <message>
      <source>Lagrange, six points</source>
      <translation>Lagrange, enam titik</translation>
    </message>
    <message>
      <source>A fifth-degree polynomial through the six nearest values of lx.</source>
      <translation>Polinomial derajat lima melalui enam nilai lx terdekat.</translation>
    </message>
    <message>
      <source>All but the last two closed groups</source>
      <translation>Semua kecuali dua kelompok tertutup terakhir</translation>
    </message>
    <message>
      <source>Elandt-Johnson</source>
      <translation>Elandt-Johnson</translation>
    </message>
    <message>
      <source>Six-point Lagrange up to age 75, and Gompertz curves from there.</source>
      <translation>Lagrange enam titik sampai umur 75, lalu kurva Gompertz.</translation>
    </message>
    <message>
      <source>Weight of the roughness penalty</source>
      <translation>Bobot penalti kekasaran</translation>
    </message>
    <message>
      <source>Penalised composite link</source>
      <translation>Tautan komposit berpenalti</translation>
    </message>
    <message>
      <source>The smoothest curve whose group totals are plausible for the deaths.</source>
      <translation>Kurva termulus yang jumlah per kelompoknya wajar untuk data kematian.</translation>
    </message>
    <message>
      <source>From age 1 to the open group</source>
      <translation>Dari umur 1 sampai kelompok terbuka</translation>
    </message>
    <message>
      <source>Smoothing (λ)</source>
      <translation>Pemulusan (λ)</translation>
    </message>
    <message>
      <source>The weight of the roughness penalty. With 0 it is chosen by the Bayesian information criterion.</source>
      <translation>Bobot penalti kekasaran. Jika 0, dipilih dengan kriteria informasi Bayes.</translation>
    </message>
    <message>
      <source>The input is taken as exact: each age group adds up to its given nqx.</source>
      <translation>Masukan dianggap pasti: tiap kelompok umur sama dengan nqx yang diberikan.</translation>
    </message>
    <message>
      <source>Deaths are taken as Poisson counts: the fewer there are, the more the curve is smoothed.</source>
      <translation>Kematian dianggap berdistribusi Poisson: makin sedikit jumlahnya, makin kuat kurva dimuluskan.</translation>
    </message>
    <message>
      <source>From age {age} the curve follows the old-age pattern of the national tables.</source>
      <translation>Mulai umur {age} kurva mengikuti pola umur tua dari tabel-tabel nasional.</translation>
    </message>
    <message>
      <source>From age {age} the curve follows the open group's rate and the old-age pattern of the national tables.</source>
      <translation>Mulai umur {age} kurva mengikuti angka kematian kelompok terbuka dan pola umur tua dari tabel-tabel nasional.</translation>
    </message>
    <message>
      <source>This table is unlike the national tables that the method knows. The result follows the data, but its shape within the groups is less certain. A war, an epidemic or errors in the data can cause this.</source>
      <translation>Tabel ini tidak mirip tabel nasional yang dikenal metode. Hasilnya mengikuti data, tetapi bentuknya di dalam kelompok kurang pasti. Perang, wabah, atau kesalahan data dapat menjadi penyebabnya.</translation>
    </message>
    <message>
      <source>Mortality at {groups} is out of line with the other ages. It is kept, as a step in the curve.</source>
      <translation>Mortalitas pada umur {groups} tidak sejalan dengan umur lain. Nilainya dipertahankan, sebagai lompatan pada kurva.</translation>
    </message>
    <message>
      <source>The figures are smoothed as those of a small place, with {size:,.0f} person-years.</source>
      <translation>Angka-angka dihaluskan sebagai data wilayah kecil, dengan {size:,.0f} tahun-orang.</translation>
    </message>
    <message>
      <source>The figures are smoothed as those of a small place. They are as rough as about {size:,.0f} person-years would make them; the intervals rest on that estimate, so give the population size if you know it (--size).</source>
      <translation>Angka-angka dihaluskan sebagai data wilayah kecil. Kekasarannya setara dengan sekitar {size:,.0f} tahun-orang; selangnya bergantung pada perkiraan itu, jadi berikan jumlah penduduk jika diketahui (--size).</translation>
    </message>
    <message>
      <source>The rate at {age}+ is read with the ages within that group in mind, as the numbers of people suggest them.</source>
      <translation>Angka kematian pada umur {age}+ ditafsirkan dengan memperhitungkan susunan umur di dalam kelompok itu, yang diperkirakan dari jumlah penduduk.</translation>
    </message>
    <message>
      <source>Where the data say little, the curve leans on the pattern of {country} around {year}, fitted to the United Nations' World Population Prospects 2024.</source>
      <translation>Jika data kurang, kurva bersandar pada pola {country} sekitar tahun {year}, yang dicocokkan pada World Population Prospects 2024 dari Perserikatan Bangsa-Bangsa.</translation>
    </message>
    <message>
      <source>Recommended</source>
      <translation>Disarankan</translation>
    </message>
    <message>
      <source>Follows the data as far as they can be trusted, and the shape of national life tables for the rest.</source>
      <translation>Mengikuti data sejauh dapat dipercaya, dan selebihnya bentuk tabel kematian nasional.</translation>
    </message>
    <message>
      <source>All ages</source>
      <translation>Semua umur</translation>
    </message>
    <message>
      <source>With no counts given, the table's deaths are taken as those of a cohort of 100,000.</source>
      <translation>Tanpa data jumlah, kematian dalam tabel dianggap berasal dari kohor 100.000 orang.</translation>
    </message>
    <message>
      <source>This method needs a reference table with deaths at every age.</source>
      <translation>Metode ini memerlukan tabel acuan dengan kematian pada setiap umur.</translation>
    </message>
    <message>
      <source>Kostaki's relational method</source>
      <translation>Metode relasional Kostaki</translation>
    </message>
    <message>
      <source>Takes the shape of a standard table and scales it to each age group.</source>
      <translation>Mengambil bentuk tabel standar dan menskalakannya ke tiap kelompok umur.</translation>
    </message>
    <message>
      <source>The ages of the standard</source>
      <translation>Umur pada tabel standar</translation>
    </message>
    <message>
      <source>TOPALS</source>
      <translation>TOPALS</translation>
    </message>
    <message>
      <source>A standard table times a gently bending line. Made for small areas.</source>
      <translation>Tabel standar dikalikan garis yang berbelok landai. Dibuat untuk wilayah kecil.</translation>
    </message>
    <message>
      <source>Penalty</source>
      <translation>Penalti</translation>
    </message>
    <message>
      <source>A larger value keeps closer to the standard's shape.</source>
      <translation>Nilai yang lebih besar lebih mengikuti bentuk standar.</translation>
    </message>
    <message>
      <source>The groups of equal width, usually from age 5</source>
      <translation>Kelompok yang sama lebar, biasanya mulai umur 5</translation>
    </message>
    <message>
      <source>Sprague</source>
      <translation>Sprague</translation>
    </message>
    <message>
      <source>Osculatory interpolation of lx: slope and curvature match at each join.</source>
      <translation>Interpolasi oskulasi lx: kemiringan dan kelengkungan sama pada tiap sambungan.</translation>
    </message>
    <message>
      <source>Beers</source>
      <translation>Beers</translation>
    </message>
    <message>
      <source>Interpolation of lx with the weights that make fifth differences smallest.</source>
      <translation>Interpolasi lx dengan bobot yang meminimumkan selisih kelima.</translation>
    </message>
    <message>
      <source>Shovelton</source>
      <translation>Shovelton</translation>
    </message>
    <message>
      <source>Tangential interpolation of lx: slopes match at each join.</source>
      <translation>Interpolasi tangensial lx: kemiringan sama pada tiap sambungan.</translation>
    </message>
    <message>
      <source>Henderson</source>
      <translation>Henderson</translation>
    </message>
    <message>
      <source>Near-osculatory interpolation of lx by cubic pieces.</source>
      <translation>Interpolasi hampir oskulasi lx dengan potongan kubik.</translation>
    </message>
    <message>
      <source>Jenkins</source>
      <translation>Jenkins</translation>
    </message>
    <message>
      <source>Osculatory interpolation of lx by fourth-degree pieces.</source>
      <translation>Interpolasi oskulasi lx dengan potongan derajat empat.</translation>
    </message>
    <message>
      <source>Curve of sines</source>
      <translation>Kurva sinus</translation>
    </message>
    <message>
      <source>Two overlapping polynomials through lx, blended by a sine curve.</source>
      <translation>Dua polinomial yang bertumpang tindih melalui lx, dipadukan dengan kurva sinus.</translation>
    </message>
    <message>
      <source>Natural cubic spline</source>
      <translation>Spline kubik alami</translation>
    </message>
    <message>
      <source>The smoothest curve through lx, straight at both ends.</source>
      <translation>Kurva termulus melalui lx, lurus pada kedua ujungnya.</translation>
    </message>
    <message>
      <source>Complete cubic spline</source>
      <translation>Spline kubik lengkap</translation>
    </message>
    <message>
      <source>A cubic spline through lx that keeps its curvature at both ends.</source>
      <translation>Spline kubik melalui lx yang mempertahankan kelengkungan pada kedua ujungnya.</translation>
    </message>
    <message>
      <source>Monotone cubic spline</source>
      <translation>Spline kubik monoton</translation>
    </message>
    <message>
      <source>A spline through the log of lx that can never give a negative q.</source>
      <translation>Spline melalui logaritma lx yang tidak pernah menghasilkan q negatif.</translation>
    </message>
    <message>
      <source>Quadratic spline</source>
      <translation>Spline kuadratik</translation>
    </message>
    <message>
      <source>Parabolas through lx with matching slopes. It tends to zigzag.</source>
      <translation>Parabola melalui lx dengan kemiringan yang bersambung. Cenderung berkelok-kelok.</translation>
    </message>
    <message>
      <source>First slope</source>
      <translation>Kemiringan awal</translation>
    </message>
    <message>
      <source>The spline needs one slope to start from, and the paper leaves it open.</source>
      <translation>Spline memerlukan satu kemiringan awal, dan makalahnya tidak menetapkannya.</translation>
    </message>
    <message>
      <source>Least zigzag</source>
      <translation>Paling sedikit berkelok</translation>
    </message>
    <message>
      <source>That of the first group</source>
      <translation>Dari kelompok pertama</translation>
    </message>
    <message>
      <source>Standard's family</source>
      <translation>Famili standar</translation>
    </message>
    <message>
      <source>The built-in standard, or a model life table. Not used when you choose a reference table.</source>
      <translation>Standar bawaan, atau tabel kematian model. Tidak dipakai jika Anda memilih tabel acuan.</translation>
    </message>
    <message>
      <source>Built-in standard</source>
      <translation>Standar bawaan</translation>
    </message>
    <message>
      <source>Coale-Demeny West (classic tables)</source>
      <translation>Coale-Demeny West (tabel klasik)</translation>
    </message>
    <message>
      <source>Coale-Demeny North (classic tables)</source>
      <translation>Coale-Demeny North (tabel klasik)</translation>
    </message>
    <message>
      <source>Coale-Demeny East (classic tables)</source>
      <translation>Coale-Demeny East (tabel klasik)</translation>
    </message>
    <message>
      <source>Coale-Demeny South (classic tables)</source>
      <translation>Coale-Demeny South (tabel klasik)</translation>
    </message>
    <message>
      <source>Standard's sex</source>
      <translation>Jenis kelamin standar</translation>
    </message>
    <message>
      <source>The sex of the standard. Not used when you choose a reference table.</source>
      <translation>Jenis kelamin standar. Tidak dipakai jika Anda memilih tabel acuan.</translation>
    </message>
    <message>
      <source>Standard's level (e0)</source>
      <translation>Level standar (e0)</translation>
    </message>
    <message>
      <source>The life expectancy of the standard. Automatic takes the one nearest to the data.</source>
      <translation>Harapan hidup standar. Otomatis mengambil yang terdekat dengan data.</translation>
    </message>
    <message>
      <source>The standard is the built-in one: {sex}, with a life expectancy of about {level:.0f}.</source>
      <translation>Standar yang dipakai adalah standar bawaan: {sex}, dengan harapan hidup sekitar {level:.0f}.</translation>
    </message>
    <message>
      <source>The standard is a model life table, {model}: {sex}, with a life expectancy of {level:.1f}.</source>
      <translation>Standar yang dipakai adalah tabel kematian model, {model}: {sex}, dengan harapan hidup {level:.1f}.</translation>
    </message>
    <message>
      <source>The standard's level must be from {low:.1f} to {high:.1f} in {model}; it is {level:.0f}.</source>
      <translation>Level standar harus dari {low:.1f} sampai {high:.1f} dalam {model}; nilainya {level:.0f}.</translation>
    </message>
    <message>
      <source>The standard is the table “{name}”.</source>
      <translation>Standar yang dipakai adalah tabel “{name}”.</translation>
    </message>
    <message>
      <source>“{name}” is not a table at single ages, so it cannot be a reference.</source>
      <translation>“{name}” bukan tabel umur tunggal, jadi tidak dapat menjadi acuan.</translation>
    </message>
    <message>
      <source>The reference table “{name}” covers none of these age groups.</source>
      <translation>Tabel acuan “{name}” tidak mencakup satu pun kelompok umur ini.</translation>
    </message>
    <message>
      <source>Child and adult mortality join abruptly, so the rates at ages 5-14 are doubtful. Compare the log-quadratic model.</source>
      <translation>Kematian anak dan dewasa tersambung secara mendadak, jadi angka pada umur 5-14 meragukan. Bandingkan dengan model log-kuadratik.</translation>
    </message>
    <message>
      <source>In this family the child mortality goes with a life expectancy of {child:.0f}, and the adult mortality with {adult:.0f}. Check both figures, or try another family.</source>
      <translation>Dalam famili ini kematian anak sesuai dengan harapan hidup {child:.0f}, dan kematian dewasa dengan {adult:.0f}. Periksa kedua angka, atau coba famili lain.</translation>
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
      <translation>PBB Chili</translation>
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
      <translation>tabel diperluas</translation>
    </message>
    <message>
      <source>classic tables</source>
      <translation>tabel klasik</translation>
    </message>
    <message>
      <source>{family} ({edition})</source>
      <translation>{family} ({edition})</translation>
    </message>
    <message>
      <source>To compare the families, the table needs deaths in at least three age groups under age 85.</source>
      <translation>Untuk membandingkan famili, tabel memerlukan kematian di paling sedikit tiga kelompok umur di bawah 85.</translation>
    </message>
    <message>
      <source>Most of the death rates are outside the model life tables, so the families cannot be compared.</source>
      <translation>Sebagian besar angka kematian di luar jangkauan tabel kematian model, jadi famili tidak dapat dibandingkan.</translation>
    </message>
    <message>
      <source>At ages {ages} the rates are outside {model}. Its nearest table is used, which flatters its score.</source>
      <translation>Pada umur {ages} angkanya di luar jangkauan {model}. Tabel terdekatnya dipakai, sehingga skornya tampak lebih baik.</translation>
    </message>
    <message>
      <source>Most of the death rates are outside {model}, so it has no score.</source>
      <translation>Sebagian besar angka kematian di luar jangkauan {model}, jadi tidak ada skornya.</translation>
    </message>
    <message>
      <source>Ages {ages} have no deaths and are left out. With so few deaths, chance may decide the ranking.</source>
      <translation>Umur {ages} tidak memiliki kematian dan tidak disertakan. Dengan kematian sesedikit ini, peringkat bisa ditentukan oleh kebetulan.</translation>
    </message>
    <message>
      <source>{index} = {value} is outside {model}, where it runs from {low:.3g} to {high:.3g}.</source>
      <translation>{index} = {value} di luar jangkauan {model}, yaitu dari {low:.3g} sampai {high:.3g}.</translation>
    </message>
    <message>
      <source>{index} = {value} does not go with the other figures: with them, {model} allows {low:.3g} to {high:.3g}.</source>
      <translation>{index} = {value} tidak sesuai dengan angka lainnya: dengan angka itu, {model} memungkinkan {low:.3g} sampai {high:.3g}.</translation>
    </message>
    <message>
      <source>The log-quadratic model knows no excess of deaths from AIDS or war.</source>
      <translation>Model log-kuadratik tidak mengenal kelebihan kematian akibat AIDS atau perang.</translation>
    </message>
    <message>
      <source>Adult mortality is far from what usually goes with this child mortality (k = {k:.1f}, usually within ±4). Check both figures.</source>
      <translation>Kematian dewasa jauh dari yang lazim menyertai kematian anak ini (k = {k:.1f}, lazimnya dalam ±4). Periksa kedua angka.</translation>
    </message>
    <message>
      <source>The logit fit needs at least three ages under 100 by which some, but not all, have died.</source>
      <translation>Pencocokan logit memerlukan paling sedikit tiga umur di bawah 100 saat sebagian, tetapi belum semua, telah meninggal.</translation>
    </message>
    <message>
      <source>β is {beta:.2f}, outside 0.8 to 1.25: the standard's age pattern is not like this table's.</source>
      <translation>β bernilai {beta:.2f}, di luar 0,8 sampai 1,25: pola umur standar tidak mirip dengan tabel ini.</translation>
    </message>
    <message>
      <source>The table starts at age {age}. Its survivors are taken to be out of {births:,.0f} born.</source>
      <translation>Tabel dimulai pada umur {age}. Jumlah yang masih hidup dianggap berasal dari {births:,.0f} kelahiran.</translation>
    </message>
    <message>
      <source>The table starts at age {age}, so survival is counted from that age, in the standard too. α and β cannot be compared with those of a table from birth.</source>
      <translation>Tabel dimulai pada umur {age}, jadi peluang hidup dihitung dari umur itu, juga pada standar. α dan β tidak dapat dibandingkan dengan milik tabel yang dimulai sejak lahir.</translation>
    </message>
    <message>
      <source>Give at least one of 1q0, 5q0, 45q15, 35q15 and e0.</source>
      <translation>Berikan paling sedikit satu dari 1q0, 5q0, 45q15, 35q15 dan e0.</translation>
    </message>
    <message>
      <source>“{index}” is not one of 1q0, 5q0, 45q15, 35q15 and e0.</source>
      <translation>“{index}” bukan salah satu dari 1q0, 5q0, 45q15, 35q15 dan e0.</translation>
    </message>
    <message>
      <source>{index} must be a number above 0.</source>
      <translation>{index} harus berupa angka di atas 0.</translation>
    </message>
    <message>
      <source>{index} is a probability, between 0 and 1. If {value} is per thousand, give {meant}.</source>
      <translation>{index} adalah peluang, antara 0 dan 1. Jika {value} adalah per seribu, berikan {meant}.</translation>
    </message>
    <message>
      <source>1q0 = {q1} must be less than 5q0 = {q5}, which includes the deaths of infants.</source>
      <translation>1q0 = {q1} harus lebih kecil daripada 5q0 = {q5}, yang mencakup kematian bayi.</translation>
    </message>
    <message>
      <source>1q0 and 5q0 together say no more about adults than one of them. Give only one, or add 45q15, 35q15 or e0.</source>
      <translation>1q0 dan 5q0 bersama tidak memberi keterangan lebih tentang orang dewasa daripada salah satunya. Berikan satu saja, atau tambahkan 45q15, 35q15 atau e0.</translation>
    </message>
    <message>
      <source>{index} and {other} would both fix adult mortality. Leave one out.</source>
      <translation>{index} dan {other} sama-sama akan menentukan kematian dewasa. Hilangkan salah satu.</translation>
    </message>
    <message>
      <source>1q0 is {share:.0%} of 5q0, which is unusual. Check both figures.</source>
      <translation>1q0 adalah {share:.0%} dari 5q0, yang tidak lazim. Periksa kedua angka.</translation>
    </message>
    <message>
      <source>At this level the editions of the Coale-Demeny tables differ: {model} gives a life expectancy of {e0:.1f}.</source>
      <translation>Pada level ini edisi tabel Coale-Demeny berbeda: {model} memberi harapan hidup {e0:.1f}.</translation>
    </message>
    <message>
      <source>The file cannot be opened: {reason}.</source>
      <translation>Berkas tidak dapat dibuka: {reason}.</translation>
    </message>
    <message>
      <source>Both sexes</source>
      <translation>Keduanya</translation>
    </message>
    <message>
      <source>Female</source>
      <translation>Perempuan</translation>
    </message>
    <message>
      <source>Male</source>
      <translation>Laki-laki</translation>
    </message>
    <message>
      <source>Death rates (nmx)</source>
      <translation>Angka kematian (nmx)</translation>
    </message>
    <message>
      <source>Survivors (lx)</source>
      <translation>Jumlah yang hidup (lx)</translation>
    </message>
    <message>
      <source>Life-table deaths (dx)</source>
      <translation>Kematian dalam tabel (dx)</translation>
    </message>
    <message>
      <source>Deaths alone</source>
      <translation>Kematian saja</translation>
    </message>
    <message>
      <source>A life table needs at least three age groups with data; there are {count}.</source>
      <translation>Tabel kematian memerlukan sedikitnya tiga kelompok umur yang berisi data; yang ada {count}.</translation>
    </message>
    <message>
      <source>Ages must be whole numbers from 0 to {top} that rise from row to row.</source>
      <translation>Umur harus bilangan bulat dari 0 sampai {top} yang naik dari baris ke baris.</translation>
    </message>
    <message>
      <source>Column {name} must have one value for each of the {count} age groups.</source>
      <translation>Kolom {name} harus berisi satu nilai untuk masing-masing dari {count} kelompok umur.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: the cell is empty. Type a number (0 if there are none).</source>
      <translation>Umur {group}, {name}: sel kosong. Ketik angka (0 jika tidak ada).</translation>
    </message>
    <message>
      <source>From age {group}, {name}: {count} cells are empty. Type a number in each (0 if there are none).</source>
      <translation>Mulai umur {group}, {name}: {count} sel masih kosong. Ketik angka di setiap sel (0 jika tidak ada).</translation>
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
      <translation>Umur {group}, {name}: {value} di atas 1, padahal peluang berada antara 0 dan 1.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: a probability of 1 leaves nobody alive, yet older groups have values.</source>
      <translation>Umur {group}, {name}: peluang 1 berarti tidak ada yang hidup, tetapi kelompok yang lebih tua berisi nilai.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: survivors rise to {value}, but they can only fall with age.</source>
      <translation>Umur {group}, {name}: jumlah yang hidup naik menjadi {value}, padahal hanya dapat turun seiring umur.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: this gives {value:.3g} deaths per person a year, which is impossible. Check the unit, the years covered, and that the columns are not swapped.</source>
      <translation>Umur {group}, {name}: hasilnya {value:.3g} kematian per orang per tahun, yang mustahil. Periksa satuan, jumlah tahun, dan apakah kolom tertukar.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: there are deaths but no population.</source>
      <translation>Umur {group}, {name}: ada kematian tetapi tidak ada penduduk.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {value} lies outside the width of the group.</source>
      <translation>Umur {group}, {name}: {value} berada di luar lebar kelompok.</translation>
    </message>
    <message>
      <source>Nobody dies before the last age group, so there is no mortality to describe.</source>
      <translation>Tidak ada kematian sebelum kelompok umur terakhir, jadi tidak ada mortalitas yang dapat digambarkan.</translation>
    </message>
    <message>
      <source>{name} must be a number above 0, not {value}.</source>
      <translation>{name} harus berupa angka di atas 0, bukan {value}.</translation>
    </message>
    <message>
      <source>Completeness is a share from 0.05 to 1, not {value}.</source>
      <translation>Kelengkapan adalah proporsi dari 0,05 sampai 1, bukan {value}.</translation>
    </message>
    <message>
      <source>There are {births} births but {deaths} infant deaths. Births must be the larger.</source>
      <translation>Ada {births} kelahiran tetapi {deaths} kematian bayi. Kelahiran harus lebih banyak.</translation>
    </message>
    <message>
      <source>The open group's rate</source>
      <translation>Angka kematian kelompok terbuka</translation>
    </message>
    <message>
      <source>Population size</source>
      <translation>Jumlah penduduk</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Tahun</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} is {textbook:.1f} years by the textbook rule for {group}, e = 1 / m, which assumes a stationary population. Allowing for the ages within that group gives {corrected:.1f} (--open-rule corrected).</source>
      <translation>Harapan hidup pada umur {age} adalah {textbook:.1f} tahun menurut aturan buku teks untuk {group}, e = 1 / m, yang menganggap penduduk stasioner. Jika susunan umur di dalam kelompok itu diperhitungkan, hasilnya {corrected:.1f} (--open-rule corrected).</translation>
    </message>
    <message>
      <source>The rate at {group} is corrected for the ages within that group. Life expectancy at age {age} is then {corrected:.1f} years in the abridged table; the textbook rule, e = 1 / m, gives {textbook:.1f}.</source>
      <translation>Angka kematian pada {group} dikoreksi menurut susunan umur di dalam kelompok itu. Harapan hidup pada umur {age} menjadi {corrected:.1f} tahun dalam tabel ringkas; aturan buku teks, e = 1 / m, memberikan {textbook:.1f}.</translation>
    </message>
    <message>
      <source>So few died at {age}+ that people would live longer there than anywhere known. Life expectancy at that age is held at {years:.1f} years. Deaths may be missing, or ages overstated.</source>
      <translation>Kematian pada umur {age}+ begitu sedikit sehingga orang akan hidup lebih lama daripada di mana pun. Harapan hidup pada umur itu dibatasi pada {years:.1f} tahun. Mungkin ada kematian yang tidak tercatat, atau umur dilebih-lebihkan.</translation>
    </message>
    <message>
      <source>Method {method} has no option “{name}”. It has: {choices}.</source>
      <translation>Metode {method} tidak memiliki opsi “{name}”. Yang ada: {choices}.</translation>
    </message>
    <message>
      <source>{name} must be a whole number, not “{value}”.</source>
      <translation>{name} harus bilangan bulat, bukan “{value}”.</translation>
    </message>
    <message>
      <source>{name} must be a number, not “{value}”.</source>
      <translation>{name} harus berupa angka, bukan “{value}”.</translation>
    </message>
    <message>
      <source>The interest rate must lie between 0 and 0.3, not {value}. Write 6% as 0.06, or with its % sign.</source>
      <translation>Suku bunga harus antara 0 dan 0,3, bukan {value}. Tulis 6% sebagai 0.06, atau dengan tanda %.</translation>
    </message>
    <message>
      <source>Last age</source>
      <translation>Umur terakhir</translation>
    </message>
    <message>
      <source>The age of the complete table's last, open row.</source>
      <translation>Umur pada baris terakhir yang terbuka di tabel lengkap.</translation>
    </message>
    <message>
      <source>Closing law</source>
      <translation>Hukum penutup</translation>
    </message>
    <message>
      <source>The law for the ages from the open group on. It is made to agree with that group's rate, if known.</source>
      <translation>Hukum untuk umur mulai kelompok terbuka. Disesuaikan dengan angka kematian kelompok itu, jika diketahui.</translation>
    </message>
    <message>
      <source>Simulated tables</source>
      <translation>Tabel simulasi</translation>
    </message>
    <message>
      <source>How many tables to simulate for the 95% intervals of a method that has none of its own.</source>
      <translation>Banyaknya tabel yang disimulasikan untuk selang 95% pada metode yang tidak memiliki selang sendiri.</translation>
    </message>
    <message>
      <source>Borrow between places</source>
      <translation>Pinjam informasi antartempat</translation>
    </message>
    <message>
      <source>Each place also leans on the other places, sexes and periods, as far as the data show them to be alike.</source>
      <translation>Setiap tempat juga bersandar pada tempat, jenis kelamin, dan periode lain, sejauh data menunjukkan kemiripannya.</translation>
    </message>
    <message>
      <source>Join at age</source>
      <translation>Sambung pada umur</translation>
    </message>
    <message>
      <source>The age at which the second method takes over.</source>
      <translation>Umur saat metode kedua mengambil alih.</translation>
    </message>
    <message>
      <source>Blend over (years)</source>
      <translation>Peralihan (tahun)</translation>
    </message>
    <message>
      <source>The span over which one curve fades into the other.</source>
      <translation>Rentang umur tempat satu kurva beralih ke kurva lainnya.</translation>
    </message>
    <message>
      <source>Rate (recommended)</source>
      <translation>Angka kematian (disarankan)</translation>
    </message>
    <message>
      <source>Deaths over person-years, turned into q like any other rate.</source>
      <translation>Kematian dibagi tahun-orang, diubah menjadi q seperti angka lainnya.</translation>
    </message>
    <message>
      <source>General case</source>
      <translation>Kasus umum</translation>
    </message>
    <message>
      <source>Takes a rate for a probability: q is too high at old ages, and can pass 1.</source>
      <translation>Menganggap angka sebagai peluang: q terlalu tinggi pada umur tua, dan dapat melebihi 1.</translation>
    </message>
    <message>
      <source>Special case A</source>
      <translation>Kasus khusus A</translation>
    </message>
    <message>
      <source>Gives too low a q unless everyone is watched through the whole age group.</source>
      <translation>q terlalu rendah kecuali semua orang diamati sepanjang kelompok umur.</translation>
    </message>
    <message>
      <source>Special case B</source>
      <translation>Kasus khusus B</translation>
    </message>
    <message>
      <source>Gives too low a q unless everyone stays to the end of the age group.</source>
      <translation>q terlalu rendah kecuali semua orang diamati sampai akhir kelompok umur.</translation>
    </message>
    <message>
      <source>Special case C</source>
      <translation>Kasus khusus C</translation>
    </message>
    <message>
      <source>Gives too low a q unless everyone enters at the start of the age group.</source>
      <translation>q terlalu rendah kecuali semua orang masuk pada awal kelompok umur.</translation>
    </message>
    <message>
      <source>Hoem</source>
      <translation>Hoem</translation>
    </message>
    <message>
      <source>Exposes each person to the planned end of observation.</source>
      <translation>Tiap orang dihitung sampai akhir pengamatan yang direncanakan.</translation>
    </message>
    <message>
      <source>Actuarial</source>
      <translation>Aktuaria</translation>
    </message>
    <message>
      <source>Exposes each person who dies to the end of the age group.</source>
      <translation>Tiap orang yang meninggal dihitung sampai akhir kelompok umur.</translation>
    </message>
    <message>
      <source>Andreev-Kingkade</source>
      <translation>Andreev-Kingkade</translation>
    </message>
    <message>
      <source>The table's own, else Greville</source>
      <translation>Dari tabel, atau Greville</translation>
    </message>
    <message>
      <source>Greville</source>
      <translation>Greville</translation>
    </message>
    <message>
      <source>Half the interval</source>
      <translation>Setengah interval</translation>
    </message>
    <message>
      <source>Constant hazard</source>
      <translation>Laju kematian tetap</translation>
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
      <translation>Dikoreksi menurut susunan umur di dalamnya</translation>
    </message>
    <message>
      <source>There is no country “{name}”. Give its English name or its ISO code, such as IDN.</source>
      <translation>Tidak ada negara “{name}”. Berikan namanya dalam bahasa Inggris atau kode ISO-nya, misalnya IDN.</translation>
    </message>
    <message>
      <source>There is no country “{name}”. Did you mean: {near}?</source>
      <translation>Tidak ada negara “{name}”. Mungkin maksud Anda: {near}?</translation>
    </message>
    <message>
      <source>Nothing is borrowed: only the recommended method does that, and not when it is adjusted or joined to another.</source>
      <translation>Tidak ada informasi yang dipinjam: hanya metode yang disarankan yang melakukannya, dan tidak bila disesuaikan atau disambung dengan metode lain.</translation>
    </message>
    <message>
      <source>Click a row to use that method.</source>
      <translation>Klik sebuah baris untuk memakai metode itu.</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Skor</translation>
    </message>
    <message>
      <source>The held-out error and the record together, with no credit for ages left out. Lower is better.</source>
      <translation>Gabungan galat uji dan rekam jejak; umur yang tidak dicakup tidak memberi keuntungan. Makin kecil makin baik.</translation>
    </message>
    <message>
      <source>Misfit %</source>
      <translation>Selisih %</translation>
    </message>
    <message>
      <source>The typical relative error on abridging again, beyond chance.</source>
      <translation>Galat relatif yang lazim setelah diringkas kembali, di luar faktor kebetulan.</translation>
    </message>
    <message>
      <source>Shape %</source>
      <translation>Bentuk %</translation>
    </message>
    <message>
      <source>How far the yearly changes in q depart from those of national tables.</source>
      <translation>Seberapa jauh perubahan tahunan q menyimpang dari tabel nasional.</translation>
    </message>
    <message>
      <source>Roughness %</source>
      <translation>Kekasaran %</translation>
    </message>
    <message>
      <source>The typical third difference of ln μ. Lower is smoother.</source>
      <translation>Selisih ketiga ln μ yang lazim. Makin kecil makin mulus.</translation>
    </message>
    <message>
      <source>Total error</source>
      <translation>Total galat</translation>
    </message>
    <message>
      <source>The sum over age groups of 100 × |fitted nqx − nqx|.</source>
      <translation>Jumlah 100 × |nqx dugaan − nqx| atas semua kelompok umur.</translation>
    </message>
    <message>
      <source>Ages covered</source>
      <translation>Cakupan umur</translation>
    </message>
    <message>
      <source>The share of ages that the method itself supplies.</source>
      <translation>Bagian umur yang dihasilkan metode itu sendiri.</translation>
    </message>
    <message>
      <source>e0 − benchmark</source>
      <translation>e0 − patokan</translation>
    </message>
    <message>
      <source>How far e0 lies from the benchmark that you gave.</source>
      <translation>Jarak e0 dari patokan yang Anda berikan.</translation>
    </message>
    <message>
      <source>Deviance</source>
      <translation>Devians</translation>
    </message>
    <message>
      <source>The Poisson deviance. By chance it is near the number of groups.</source>
      <translation>Devians Poisson. Karena kebetulan saja, nilainya mendekati banyaknya kelompok.</translation>
    </message>
    <message>
      <source>Criterion 6.1</source>
      <translation>Kriteria 6.1</translation>
    </message>
    <message>
      <source>The sum of squared differences from the true q.</source>
      <translation>Jumlah kuadrat selisih dari q sebenarnya.</translation>
    </message>
    <message>
      <source>Criterion 6.2</source>
      <translation>Kriteria 6.2</translation>
    </message>
    <message>
      <source>The sum of squared relative differences from the true q.</source>
      <translation>Jumlah kuadrat selisih relatif dari q sebenarnya.</translation>
    </message>
    <message>
      <source>Criterion 6.3</source>
      <translation>Kriteria 6.3</translation>
    </message>
    <message>
      <source>Squared differences over their binomial variances.</source>
      <translation>Kuadrat selisih dibagi ragam binomialnya.</translation>
    </message>
    <message>
      <source>Held out %</source>
      <translation>Galat uji %</translation>
    </message>
    <message>
      <source>The error in predicting what the method was not shown, at its own ages. It includes chance.</source>
      <translation>Galat dalam memperkirakan data yang tidak diperlihatkan kepada metode, pada umur yang dihasilkannya sendiri. Termasuk faktor kebetulan.</translation>
    </message>
    <message>
      <source>Record %</source>
      <translation>Rekam jejak %</translation>
    </message>
    <message>
      <source>The method's usual error at its own ages, on national tables and on places of this size.</source>
      <translation>Galat yang biasa dibuat metode pada umur yang dihasilkannya sendiri, pada tabel nasional dan di tempat sebesar ini.</translation>
    </message>
    <message>
      <source>True error %</source>
      <translation>Galat sebenarnya %</translation>
    </message>
    <message>
      <source>The typical relative difference from the true q, with no credit for ages left out.</source>
      <translation>Selisih relatif yang lazim dari q sebenarnya; umur yang tidak dicakup tidak memberi keuntungan.</translation>
    </message>
    <message>
      <source>Ranked by</source>
      <translation>Dasar peringkat</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Urutan</translation>
    </message>
    <message>
      <source>By the true table if there is one, else by the score.</source>
      <translation>Menurut tabel sebenarnya jika ada; jika tidak, menurut skor.</translation>
    </message>
    <message>
      <source>Rises</source>
      <translation>Naik</translation>
    </message>
    <message>
      <source>Whether q rises in every year from age 35.</source>
      <translation>Apakah q naik setiap tahun mulai umur 35.</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Masalah</translation>
    </message>
    <message>
      <source>Why the method gave no table.</source>
      <translation>Alasan metode tidak menghasilkan tabel.</translation>
    </message>
    <message>
      <source>100 × |fitted nqx − nqx|</source>
      <translation>100 × |nqx dugaan − nqx|</translation>
    </message>
    <message>
      <source>Children ever born and surviving</source>
      <translation>Anak lahir hidup dan masih hidup</translation>
    </message>
    <message>
      <source>Mothers or fathers alive</source>
      <translation>Ibu atau ayah masih hidup</translation>
    </message>
    <message>
      <source>One or two figures of mortality</source>
      <translation>Satu atau dua angka mortalitas</translation>
    </message>
    <message>
      <source>Second census</source>
      <translation>Sensus kedua</translation>
    </message>
    <message>
      <source>The people at a later census. Population is then the first.</source>
      <translation>Penduduk pada sensus berikutnya. Kolom Penduduk lalu menjadi sensus pertama.</translation>
    </message>
    <message>
      <source>Net migrants</source>
      <translation>Migran neto</translation>
    </message>
    <message>
      <source>Arrivals less departures between two censuses, over the same years as the deaths.</source>
      <translation>Yang datang dikurangi yang pergi di antara dua sensus, selama tahun yang sama dengan kematian.</translation>
    </message>
    <message>
      <source>Women</source>
      <translation>Wanita</translation>
    </message>
    <message>
      <source>All women of this age, whether or not they have married or given birth.</source>
      <translation>Semua wanita pada umur ini, pernah kawin atau melahirkan maupun belum.</translation>
    </message>
    <message>
      <source>Ever born</source>
      <translation>Lahir hidup</translation>
    </message>
    <message>
      <source>Their children ever born alive: the total, or the mean per woman.</source>
      <translation>Anak mereka yang pernah dilahirkan hidup: jumlahnya, atau rata-rata per wanita.</translation>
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
      <translation>Anak-anak itu yang sudah meninggal.</translation>
    </message>
    <message>
      <source>Share dead</source>
      <translation>Proporsi meninggal</translation>
    </message>
    <message>
      <source>The children who have died, as a share of those ever born.</source>
      <translation>Anak yang sudah meninggal, sebagai proporsi dari yang lahir hidup.</translation>
    </message>
    <message>
      <source>Last year's births</source>
      <translation>Kelahiran setahun terakhir</translation>
    </message>
    <message>
      <source>Births in the 12 months before the enquiry. They give the mean age at childbearing.</source>
      <translation>Kelahiran dalam 12 bulan sebelum pencacahan. Angka ini memberikan rata-rata umur melahirkan.</translation>
    </message>
    <message>
      <source>Respondents</source>
      <translation>Responden</translation>
    </message>
    <message>
      <source>The people of this age who were asked whether the parent is alive.</source>
      <translation>Orang pada umur ini yang ditanya apakah orang tuanya masih hidup.</translation>
    </message>
    <message>
      <source>Do not know</source>
      <translation>Tidak tahu</translation>
    </message>
    <message>
      <source>Those of the respondents who do not know. They are left out.</source>
      <translation>Responden yang tidak tahu. Mereka tidak dihitung.</translation>
    </message>
    <message>
      <source>Mother alive</source>
      <translation>Ibu masih hidup</translation>
    </message>
    <message>
      <source>Those whose mother is alive: their number or their share.</source>
      <translation>Mereka yang ibunya masih hidup: jumlah atau proporsinya.</translation>
    </message>
    <message>
      <source>Mother dead</source>
      <translation>Ibu meninggal</translation>
    </message>
    <message>
      <source>Those whose mother has died: their number or their share.</source>
      <translation>Mereka yang ibunya sudah meninggal: jumlah atau proporsinya.</translation>
    </message>
    <message>
      <source>Father alive</source>
      <translation>Ayah masih hidup</translation>
    </message>
    <message>
      <source>Those whose father is alive: their number or their share.</source>
      <translation>Mereka yang ayahnya masih hidup: jumlah atau proporsinya.</translation>
    </message>
    <message>
      <source>Father dead</source>
      <translation>Ayah meninggal</translation>
    </message>
    <message>
      <source>Those whose father has died: their number or their share.</source>
      <translation>Mereka yang ayahnya sudah meninggal: jumlah atau proporsinya.</translation>
    </message>
    <message>
      <source>The probability of dying before age 1.</source>
      <translation>Peluang meninggal sebelum umur 1.</translation>
    </message>
    <message>
      <source>The probability of dying before age 5.</source>
      <translation>Peluang meninggal sebelum umur 5.</translation>
    </message>
    <message>
      <source>The probability that someone aged 15 dies before 60.</source>
      <translation>Peluang orang berumur 15 meninggal sebelum umur 60.</translation>
    </message>
    <message>
      <source>The probability that someone aged 15 dies before 50.</source>
      <translation>Peluang seseorang berumur 15 meninggal sebelum umur 50.</translation>
    </message>
    <message>
      <source>Life expectancy at birth.</source>
      <translation>Harapan hidup saat lahir.</translation>
    </message>
    <message>
      <source>Only deaths with one population, or a life table, can be abridged.</source>
      <translation>Hanya kematian dengan satu data penduduk, atau tabel kematian, yang dapat diringkas.</translation>
    </message>
    <message>
      <source>Only a table at single ages, over 20 years or more, can be abridged.</source>
      <translation>Hanya tabel umur tunggal yang mencakup 20 tahun atau lebih yang dapat diringkas.</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Tempat</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periode</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Kelompok</translation>
    </message>
    <message>
      <source>Pooled</source>
      <translation>Gabungan</translation>
    </message>
    <message>
      <source>Life expectancy</source>
      <translation>Harapan hidup</translation>
    </message>
    <message>
      <source>Life expectancy at 60</source>
      <translation>Harapan hidup pada umur 60</translation>
    </message>
    <message>
      <source>Life expectancy at 65</source>
      <translation>Harapan hidup pada umur 65</translation>
    </message>
    <message>
      <source>Deaths before age 1, per 1,000</source>
      <translation>Kematian sebelum umur 1, per 1.000</translation>
    </message>
    <message>
      <source>Deaths before age 5, per 1,000</source>
      <translation>Kematian sebelum umur 5, per 1.000</translation>
    </message>
    <message>
      <source>Deaths from 15 to 60, per 1,000</source>
      <translation>Kematian umur 15 sampai 60, per 1.000</translation>
    </message>
    <message>
      <source>More deaths</source>
      <translation>Kematian lebih banyak</translation>
    </message>
    <message>
      <source>Fewer deaths</source>
      <translation>Kematian lebih sedikit</translation>
    </message>
    <message>
      <source>Likely under-registered</source>
      <translation>Mungkin kurang tercatat</translation>
    </message>
    <message>
      <source>The plausible ranks by life expectancy, among the places of its level, sex and period. Rank 1 lives longest.</source>
      <translation>Urutan yang masuk akal menurut harapan hidup, di antara tempat dengan tingkat, jenis kelamin, dan periode yang sama. Urutan 1 berumur paling panjang.</translation>
    </message>
    <message>
      <source>SMR</source>
      <translation>SMR</translation>
    </message>
    <message>
      <source>The standardised mortality ratio: its deaths over those expected at the death rates of the whole.</source>
      <translation>Rasio kematian terstandar: kematiannya dibagi perkiraan kematian pada angka kematian gabungan.</translation>
    </message>
    <message>
      <source>SMR low</source>
      <translation>SMR bawah</translation>
    </message>
    <message>
      <source>The lower limit of the 95% interval.</source>
      <translation>Batas bawah selang 95%.</translation>
    </message>
    <message>
      <source>SMR high</source>
      <translation>SMR atas</translation>
    </message>
    <message>
      <source>The upper limit of the 95% interval.</source>
      <translation>Batas atas selang 95%.</translation>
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
      <translation>Dari</translation>
    </message>
    <message>
      <source>Expected deaths</source>
      <translation>Perkiraan kematian</translation>
    </message>
    <message>
      <source>The deaths that it would register at the death rates of the whole.</source>
      <translation>Kematian yang akan tercatat di sana pada angka kematian gabungan.</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Temuan</translation>
    </message>
    <message>
      <source>Given only where chance cannot explain the difference.</source>
      <translation>Diberikan hanya bila perbedaannya tidak dapat dijelaskan oleh kebetulan.</translation>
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
      <translation>Umur tunggal, 0 sampai 100+</translation>
    </message>
    <message>
      <source>Family</source>
      <translation>Famili</translation>
    </message>
    <message>
      <source>The family of model life tables.</source>
      <translation>Famili tabel kematian model.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tanggal</translation>
    </message>
    <message>
      <source>The time to which the estimate refers.</source>
      <translation>Waktu yang dirujuk oleh estimasi ini.</translation>
    </message>
    <message>
      <source>Mothers' age</source>
      <translation>Umur ibu</translation>
    </message>
    <message>
      <source>The age group of the women.</source>
      <translation>Kelompok umur wanita.</translation>
    </message>
    <message>
      <source>The age of children that this group of mothers tells of.</source>
      <translation>Umur anak yang diwakili oleh kelompok ibu ini.</translation>
    </message>
    <message>
      <source>The probability of dying between birth and age x.</source>
      <translation>Peluang meninggal antara lahir dan umur x.</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Umur</translation>
    </message>
    <message>
      <source>The age group of the respondents.</source>
      <translation>Kelompok umur responden.</translation>
    </message>
    <message>
      <source>Survival</source>
      <translation>Peluang hidup</translation>
    </message>
    <message>
      <source>Of women from age 25, or men from 35, for as many years as the respondents' age group ends at.</source>
      <translation>Bagi wanita sejak umur 25, atau pria sejak 35, selama tahun sebanyak batas atas kelompok umur responden.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Kelengkapan</translation>
    </message>
    <message>
      <source>The share of adults' deaths that is registered.</source>
      <translation>Proporsi kematian orang dewasa yang tercatat.</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Cakupan</translation>
    </message>
    <message>
      <source>How complete the first census is, relative to the second.</source>
      <translation>Seberapa lengkap sensus pertama, dibandingkan dengan yang kedua.</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>Pertumbuhan</translation>
    </message>
    <message>
      <source>The yearly growth rate of the stable population.</source>
      <translation>Laju pertumbuhan tahunan penduduk stabil.</translation>
    </message>
    <message>
      <source>Open group's ex</source>
      <translation>ex kelompok terbuka</translation>
    </message>
    <message>
      <source>The life expectancy taken for the open group.</source>
      <translation>Harapan hidup yang dipakai untuk kelompok terbuka.</translation>
    </message>
    <message>
      <source>How far the life expectancies that the age groups imply lie from their median, in years. Lower is better.</source>
      <translation>Seberapa jauh harapan hidup yang tersirat dari tiap kelompok umur berada dari mediannya, dalam tahun. Makin kecil makin baik.</translation>
    </message>
    <message>
      <source>The median of the life expectancies that the age groups imply.</source>
      <translation>Median harapan hidup yang tersirat dari kelompok-kelompok umur.</translation>
    </message>
    <message>
      <source>Under 10</source>
      <translation>Di bawah 10</translation>
    </message>
    <message>
      <source>The score for the ages under 10.</source>
      <translation>Skor untuk umur di bawah 10.</translation>
    </message>
    <message>
      <source>From 10</source>
      <translation>Mulai 10</translation>
    </message>
    <message>
      <source>The score for the ages from 10 on.</source>
      <translation>Skor untuk umur 10 ke atas.</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Selisih</translation>
    </message>
    <message>
      <source>The median under age 10, less that from 10 on.</source>
      <translation>Median di bawah umur 10, dikurangi median mulai umur 10.</translation>
    </message>
    <message>
      <source>The level in Brass's logit fit to the family. Higher is more mortality.</source>
      <translation>Tingkat dalam pengepasan logit Brass terhadap famili ini. Makin tinggi, makin besar mortalitas.</translation>
    </message>
    <message>
      <source>The slope in that fit. Above 1, adults fare worse than in the family.</source>
      <translation>Kemiringan dalam pengepasan itu. Di atas 1, orang dewasa lebih buruk keadaannya daripada dalam famili ini.</translation>
    </message>
    <message>
      <source>The column “{name}” does not belong with this kind of data: {kind}. Mark it as not used.</source>
      <translation>Kolom “{name}” tidak termasuk jenis data ini: {kind}. Tandai sebagai tidak dipakai.</translation>
    </message>
    <message>
      <source>The column “{name}” has no figures yet.</source>
      <translation>Kolom “{name}” belum berisi angka.</translation>
    </message>
    <message>
      <source>No column holds “{name}”. Add it, or say which one does.</source>
      <translation>Tidak ada kolom yang berisi “{name}”. Tambahkan, atau sebutkan kolom mana.</translation>
    </message>
    <message>
      <source>Age {group}: this method needs five-year groups in order, with none missing, such as {usual}.</source>
      <translation>Umur {group}: metode ini memerlukan kelompok lima tahunan yang berurutan dan lengkap, seperti {usual}.</translation>
    </message>
    <message>
      <source>This method needs figures for at least {count} age groups within {ages}.</source>
      <translation>Metode ini memerlukan angka untuk sedikitnya {count} kelompok umur dalam {ages}.</translation>
    </message>
    <message>
      <source>The method uses only ages {ages}, so these rows were left out: {groups}.</source>
      <translation>Metode ini hanya memakai umur {ages}, sehingga baris berikut tidak dipakai: {groups}.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} and {surviving} surviving do not agree with {born} ever born.</source>
      <translation>Umur {group}, {name}: {given} dan {surviving} yang masih hidup tidak sesuai dengan {born} yang lahir hidup.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} is more than were ever born.</source>
      <translation>Umur {group}, {name}: {given} melebihi jumlah yang lahir hidup.</translation>
    </message>
    <message>
      <source>The children were read as means per woman.</source>
      <translation>Jumlah anak dibaca sebagai rata-rata per wanita.</translation>
    </message>
    <message>
      <source>Last year's births give a mean age at childbearing of {age:.1f}.</source>
      <translation>Kelahiran setahun terakhir memberikan rata-rata umur melahirkan {age:.1f}.</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Write it like 2020-09-15, or 2020-09.</source>
      <translation>“{text}” bukan tanggal. Tulis seperti 2020-09-15, atau 2020-09.</translation>
    </message>
    <message>
      <source>No date was given for this enquiry, so its own year was taken: {date:.1f} (--date).</source>
      <translation>Tanggal pencacahan ini tidak diberikan, sehingga dipakai tahunnya sendiri: {date:.1f} (--date).</translation>
    </message>
    <message>
      <source>The enquiry is dated {text}, but the table says that it is of {year:.0f}.</source>
      <translation>Pencacahan bertanggal {text}, tetapi tabelnya menyebut tahun {year:.0f}.</translation>
    </message>
    <message>
      <source>Edition</source>
      <translation>Edisi</translation>
    </message>
    <message>
      <source>{model} fits best, at a life expectancy of about {e0:.1f}.</source>
      <translation>{model} paling cocok, pada harapan hidup sekitar {e0:.1f}.</translation>
    </message>
    <message>
      <source>No family fits well: even in the best, the ages disagree by {score:.1f} years on average.</source>
      <translation>Tidak ada famili yang cocok: pada yang terbaik pun, antarumur berselisih rata-rata {score:.1f} tahun.</translation>
    </message>
    <message>
      <source>Against Brass's general standard, α is {alpha:.5f} and β is {beta:.5f}.</source>
      <translation>Terhadap standar umum Brass, α adalah {alpha:.5f} dan β adalah {beta:.5f}.</translation>
    </message>
    <message>
      <source>From age {age}, the registered deaths are corrected for a completeness of {share:.1%}, by {method} on ages {first} to {last}. The intervals do not allow for error in that figure.</source>
      <translation>Mulai umur {age}, kematian tercatat dikoreksi untuk kelengkapan {share:.1%}, dengan {method} pada umur {first} sampai {last}. Interval tidak memperhitungkan galat angka itu.</translation>
    </message>
    <message>
      <source>From age {age}, the deaths are taken as they were registered.</source>
      <translation>Mulai umur {age}, kematian dipakai sebagaimana tercatat.</translation>
    </message>
    <message>
      <source>The deaths are set against the mean of the two censuses, and taken as complete (--correct).</source>
      <translation>Kematian dibandingkan dengan rata-rata kedua sensus, dan dianggap lengkap (--correct).</translation>
    </message>
    <message>
      <source>Deaths under age 5 are taken as registered. They are usually missed more often than adults', which makes life expectancy too high. Add children ever born and surviving, if you have them.</source>
      <translation>Kematian di bawah umur 5 dipakai sebagaimana tercatat. Kematian ini biasanya lebih sering terlewat daripada kematian dewasa, sehingga harapan hidup terlalu tinggi. Tambahkan anak lahir hidup dan masih hidup, jika ada.</translation>
    </message>
    <message>
      <source>In the abridged table, the deaths under age 5 are those that the estimate implies, not those registered.</source>
      <translation>Dalam tabel ringkas, kematian di bawah umur 5 adalah yang tersirat dari estimasi, bukan yang tercatat.</translation>
    </message>
    <message>
      <source>The completeness that was typed is not used: the estimate takes its place.</source>
      <translation>Kelengkapan yang diketik tidak dipakai: estimasi menggantikannya.</translation>
    </message>
    <message>
      <source>Child mortality can be joined only to a table that starts at age 0 and has a group from 5.</source>
      <translation>Mortalitas anak hanya dapat digabung dengan tabel yang dimulai pada umur 0 dan memiliki kelompok mulai 5.</translation>
    </message>
    <message>
      <source>Mortality at ages {ages} is assumed, not measured: it comes from {model}.</source>
      <translation>Mortalitas pada umur {ages} diasumsikan, bukan diukur: asalnya dari {model}.</translation>
    </message>
    <message>
      <source>The pattern of mortality by age is assumed: it comes from {model}.</source>
      <translation>Pola mortalitas menurut umur diasumsikan: asalnya dari {model}.</translation>
    </message>
    <message>
      <source>Life expectancy at birth depends on the family, from {low:.1f} to {high:.1f} years: {figures}.</source>
      <translation>Harapan hidup saat lahir bergantung pada famili, dari {low:.1f} sampai {high:.1f} tahun: {figures}.</translation>
    </message>
    <message>
      <source>Mothers and fathers give two tables. Keep the columns of one of them here.</source>
      <translation>Ibu dan ayah menghasilkan dua tabel. Pakailah kolom salah satunya saja di sini.</translation>
    </message>
    <message>
      <source>Give the mothers' mean age at the birth of their children. It is often near 27 (--mean-age).</source>
      <translation>Isikan rata-rata umur ibu saat anaknya lahir. Biasanya sekitar 27 (--mean-age).</translation>
    </message>
    <message>
      <source>Give the fathers' mean age at the birth of their children. It is often near 33 (--fathers-age).</source>
      <translation>Isikan rata-rata umur ayah saat anaknya lahir. Biasanya sekitar 33 (--fathers-age).</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} is more than the {asked} who were asked.</source>
      <translation>Umur {group}, {name}: {given} melebihi {asked} orang yang ditanya.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: {given} is not a share. Numbers of people need a column of respondents.</source>
      <translation>Umur {group}, {name}: {given} bukan proporsi. Jumlah orang memerlukan kolom responden.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: nobody answered, so there is no share.</source>
      <translation>Umur {group}, {name}: tidak ada yang menjawab, sehingga tidak ada proporsi.</translation>
    </message>
    <message>
      <source>The shares were taken to leave out those who do not know. If they do not, give numbers of people.</source>
      <translation>Proporsi dianggap tidak mencakup mereka yang tidak tahu. Jika mencakup, isikan jumlah orang.</translation>
    </message>
    <message>
      <source>“{name}” was read as percentages.</source>
      <translation>“{name}” dibaca sebagai persentase.</translation>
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
      <translation>Diasumsikan</translation>
    </message>
    <message>
      <source>Ages 0-4 are measured from children ever born and surviving: 1q0 is {q1:.4f} and 5q0 {q5:.4f} ({sex}), from mothers aged {ages} and {model}.</source>
      <translation>Umur 0-4 diukur dari anak lahir hidup dan masih hidup: 1q0 adalah {q1:.4f} dan 5q0 {q5:.4f} ({sex}), dari ibu berumur {ages} dan {model}.</translation>
    </message>
    <message>
      <source>Ages 15-59 are measured from the survival of parents: 45q15 is {q:.4f} ({sex}), from respondents aged {ages}.</source>
      <translation>Umur 15-59 diukur dari kelangsungan hidup orang tua: 45q15 adalah {q:.4f} ({sex}), dari responden berumur {ages}.</translation>
    </message>
    <message>
      <source>The estimate for ages {ages} refers to about {date:.1f}, not to the date of the enquiry.</source>
      <translation>Estimasi untuk umur {ages} merujuk ke sekitar {date:.1f}, bukan ke tanggal pencacahan.</translation>
    </message>
    <message>
      <source>The table is matched to {indices}.</source>
      <translation>Tabel dicocokkan dengan {indices}.</translation>
    </message>
    <message>
      <source>Type one figure, such as infant mortality (1q0) of 0.026, or two.</source>
      <translation>Ketik satu angka, misalnya kematian bayi (1q0) 0,026, atau dua.</translation>
    </message>
    <message>
      <source>{name}: “{text}” is not a number.</source>
      <translation>{name}: “{text}” bukan angka.</translation>
    </message>
    <message>
      <source>A model life table is matched to one row of figures, but there are {count}.</source>
      <translation>Tabel kematian model dicocokkan dengan satu baris angka, tetapi di sini ada {count}.</translation>
    </message>
    <message>
      <source>No age group gives an estimate that a life table could be built on.</source>
      <translation>Tidak ada kelompok umur yang memberikan estimasi untuk menyusun tabel kematian.</translation>
    </message>
    <message>
      <source>In the children of “{name}”: {reason}</source>
      <translation>Pada data anak “{name}”: {reason}</translation>
    </message>
    <message>
      <source>The children of “{name}” are not of this table's sex, nor of both sexes.</source>
      <translation>Anak pada “{name}” tidak berjenis kelamin sama dengan tabel ini, dan bukan pula kedua jenis kelamin.</translation>
    </message>
    <message>
      <source>Completeness can be judged only from deaths and population by age.</source>
      <translation>Kelengkapan hanya dapat dinilai dari kematian dan penduduk menurut umur.</translation>
    </message>
    <message>
      <source>Completeness can be judged only if the last age group is open, such as 75+.</source>
      <translation>Kelengkapan hanya dapat dinilai jika kelompok umur terakhir terbuka, seperti 75+.</translation>
    </message>
    <message>
      <source>The method found no completeness, so the deaths cannot be corrected by it.</source>
      <translation>Metode ini tidak menemukan kelengkapan, sehingga kematian tidak dapat dikoreksi dengannya.</translation>
    </message>
    <message>
      <source>Only the years of the censuses are known, so they were taken as {years:.0f} years apart. Give their dates (--dates).</source>
      <translation>Hanya tahun sensus yang diketahui, sehingga selangnya dianggap {years:.0f} tahun. Isikan tanggalnya (--dates).</translation>
    </message>
    <message>
      <source>By the ages used, {method} gives {figures}.</source>
      <translation>Menurut umur yang dipakai, {method} memberikan {figures}.</translation>
    </message>
    <message>
      <source>The deaths are of about {year:.1f}, and the middle of the interval is {middle:.1f}. They were scaled by the growth of each age group. If mortality changed meanwhile, the result is biased.</source>
      <translation>Kematian berasal dari sekitar {year:.1f}, sedangkan tengah selang sensus adalah {middle:.1f}. Kematian diskalakan menurut pertumbuhan tiap kelompok umur. Jika mortalitas berubah selama itu, hasilnya bias.</translation>
    </message>
    <message>
      <source>The deaths are of about {year:.1f}, which is not between the censuses.</source>
      <translation>Kematian berasal dari sekitar {year:.1f}, yang tidak berada di antara kedua sensus.</translation>
    </message>
    <message>
      <source>Two dates were given, but this table has one census. Say which column holds the second (--column C=population2).</source>
      <translation>Dua tanggal diberikan, tetapi tabel ini memiliki satu sensus. Sebutkan kolom yang berisi sensus kedua (--column C=population2).</translation>
    </message>
    <message>
      <source>The migrants were not used: that needs two censuses.</source>
      <translation>Migran tidak dipakai: itu memerlukan dua sensus.</translation>
    </message>
    <message>
      <source>A small village (deaths and population)</source>
      <translation>Sebuah desa kecil (kematian dan penduduk)</translation>
    </message>
    <message>
      <source>Made-up figures for one year in a village of 6,000 people.</source>
      <translation>Angka rekaan untuk satu tahun di desa berpenduduk 6.000 orang.</translation>
    </message>
    <message>
      <source>Example village</source>
      <translation>Desa contoh</translation>
    </message>
    <message>
      <source>Gegelang village, Lombok, 2014-18 (lx)</source>
      <translation>Desa Gegelang, Lombok, 2014-18 (lx)</translation>
    </message>
    <message>
      <source>Fauzi, Anggraeni and Ridwan, “Quadratic Spline and Heligman-Pollard Methods …”, Table 3.</source>
      <translation>Fauzi, Anggraeni, dan Ridwan, “Quadratic Spline and Heligman-Pollard Methods …”, Tabel 3.</translation>
    </message>
    <message>
      <source>Romania, 2002 (deaths alone)</source>
      <translation>Rumania, 2002 (kematian saja)</translation>
    </message>
    <message>
      <source>National Institute of Statistics of Romania, in Cipu and Dragnea, “Life Tables for Romania”, Table 2.</source>
      <translation>Institut Statistik Nasional Rumania, dalam Cipu dan Dragnea, “Life Tables for Romania”, Tabel 2.</translation>
    </message>
    <message>
      <source>New Zealand, 1975-77 and 1980-82 (nqx)</source>
      <translation>Selandia Baru, 1975-77 dan 1980-82 (nqx)</translation>
    </message>
    <message>
      <source>New Zealand Department of Statistics, period life tables; abridged from Society of Actuaries tables 558-561.</source>
      <translation>Departemen Statistik Selandia Baru, tabel kematian periode; diringkas dari tabel Society of Actuaries 558-561.</translation>
    </message>
    <message>
      <source>A made-up district of 30 villages (deaths and population)</source>
      <translation>Kabupaten rekaan dengan 30 desa (kematian dan penduduk)</translation>
    </message>
    <message>
      <source>Made-up figures. Twice as many die in Bamboo, and Almond registers a third of its deaths.</source>
      <translation>Angka rekaan. Kematian di Bamboo dua kali lipat, dan Almond hanya mencatat sepertiga kematiannya.</translation>
    </message>
    <message>
      <source>A made-up census (children ever born and surviving)</source>
      <translation>Sensus rekaan (anak lahir hidup dan masih hidup)</translation>
    </message>
    <message>
      <source>Made-up figures for a district where child mortality is falling.</source>
      <translation>Angka rekaan untuk kabupaten dengan mortalitas anak yang menurun.</translation>
    </message>
    <message>
      <source>Example district</source>
      <translation>Kabupaten contoh</translation>
    </message>
    <message>
      <source>Two made-up censuses, and the deaths between them</source>
      <translation>Dua sensus rekaan, dan kematian di antaranya</translation>
    </message>
    <message>
      <source>Made-up figures for the same district. It registers 70% of adults' deaths, and 40% of children's.</source>
      <translation>Angka rekaan untuk kabupaten yang sama. Di sana 70% kematian dewasa dan 40% kematian anak tercatat.</translation>
    </message>
    <message>
      <source>Example district, deaths</source>
      <translation>Kabupaten contoh, kematian</translation>
    </message>
    <message>
      <source>Deaths and population have different age groups, so those that they share were used: {groups}.</source>
      <translation>Kelompok umur kematian dan penduduk berbeda, jadi yang dipakai kelompok yang sama-sama dimiliki: {groups}.</translation>
    </message>
    <message>
      <source>Deaths and population do not cover the same ages. Only ages {first} to {last} were used.</source>
      <translation>Kematian dan penduduk tidak mencakup umur yang sama. Hanya umur {first} sampai {last} yang dipakai.</translation>
    </message>
    <message>
      <source>The deaths and the population have too few age groups in common.</source>
      <translation>Kelompok umur yang sama pada kematian dan penduduk terlalu sedikit.</translation>
    </message>
    <message>
      <source>“{first}” was taken as the first census, and “{second}” as the second.</source>
      <translation>“{first}” dipakai sebagai sensus pertama, dan “{second}” sebagai yang kedua.</translation>
    </message>
    <message>
      <source>The two censuses and the deaths do not cover the same ages.</source>
      <translation>Kedua sensus dan kematian tidak mencakup umur yang sama.</translation>
    </message>
    <message>
      <source>No one table of children matches these in place, sex and period, so they stand alone: {names}.</source>
      <translation>Tidak ada satu tabel anak yang cocok dengan ini menurut wilayah, jenis kelamin, dan periode, sehingga ini berdiri sendiri: {names}.</translation>
    </message>
    <message>
      <source>The children of “{children}” were joined to “{adults}”. Check that they are one place.</source>
      <translation>Data anak “{children}” digabung dengan “{adults}”. Periksa bahwa keduanya satu wilayah.</translation>
    </message>
    <message>
      <source>The deaths were joined to the population of “{source}”.</source>
      <translation>Kematian digabung dengan penduduk dari “{source}”.</translation>
    </message>
    <message>
      <source>The other table does not tell these apart, so they were taken together: {names}.</source>
      <translation>Tabel pasangannya tidak membedakan yang berikut, jadi semuanya digabung: {names}.</translation>
    </message>
    <message>
      <source>The population is smaller than its deaths allow, and was read as being in thousands.</source>
      <translation>Penduduk terlalu kecil untuk kematiannya, dan dibaca dalam ribuan.</translation>
    </message>
    <message>
      <source>The deaths have no rows for ages {groups}. They were taken as none.</source>
      <translation>Tidak ada baris kematian untuk umur {groups}. Dianggap tidak ada yang meninggal.</translation>
    </message>
    <message>
      <source>Several populations could go with the deaths of “{name}”. Say which to use.</source>
      <translation>Beberapa data penduduk dapat dipasangkan dengan kematian “{name}”. Pilih yang dipakai.</translation>
    </message>
    <message>
      <source>The deaths of {deaths} were set against the population of {population}. Check that.</source>
      <translation>Kematian {deaths} dipasangkan dengan penduduk {population}. Periksa hal itu.</translation>
    </message>
    <message>
      <source>One population, of no stated year, was used for the deaths of every year.</source>
      <translation>Satu data penduduk, tanpa keterangan tahun, dipakai untuk kematian setiap tahun.</translation>
    </message>
    <message>
      <source>The deaths of “{deaths}” were set against the population of “{population}”. Check that they are one place.</source>
      <translation>Kematian “{deaths}” dipasangkan dengan penduduk “{population}”. Pastikan keduanya tempat yang sama.</translation>
    </message>
    <message>
      <source>Only one of the two tables says which sex it is of. Check that both are of the same.</source>
      <translation>Hanya satu dari kedua tabel yang menyebut jenis kelaminnya. Pastikan jenis kelamin keduanya sama.</translation>
    </message>
    <message>
      <source>The population is not divided as these deaths are, so only their total was used: {names}.</source>
      <translation>Penduduk tidak dirinci seperti kematian ini, jadi hanya jumlahnya yang dipakai: {names}.</translation>
    </message>
    <message>
      <source>No population was found for these deaths ({count:,.0f} in all): {names}.</source>
      <translation>Tidak ditemukan penduduk untuk kematian berikut (seluruhnya {count:,.0f}): {names}.</translation>
    </message>
    <message>
      <source>No deaths were found for these populations ({count:,.0f} in all), so they were left out: {names}.</source>
      <translation>Tidak ditemukan kematian untuk penduduk berikut (seluruhnya {count:,.0f}), jadi tidak dipakai: {names}.</translation>
    </message>
    <message>
      <source>“{name}” could not be joined to its population. {reason}</source>
      <translation>“{name}” tidak dapat digabung dengan penduduknya. {reason}</translation>
    </message>
    <message>
      <source>All of them, added up</source>
      <translation>Semuanya, dijumlahkan</translation>
    </message>
    <message>
      <source>Their average</source>
      <translation>Rata-ratanya</translation>
    </message>
    <message>
      <source>Two censuses, kept apart</source>
      <translation>Dua sensus, tetap dipisah</translation>
    </message>
    <message>
      <source>The deaths are of {period}, and the population seems to be one year's. Check the years covered (--years).</source>
      <translation>Kematiannya dari {period}, sedangkan penduduknya tampak dari satu tahun. Periksa jumlah tahun yang dicakup (--years).</translation>
    </message>
    <message>
      <source>The deaths are of {period}, and the population seems to be one year's. How many years of deaths are these?</source>
      <translation>Kematiannya dari {period}, sedangkan penduduknya tampak dari satu tahun. Berapa tahun kematian ini?</translation>
    </message>
    <message>
      <source>The deaths are of {period}, so the years covered were taken as {years:.3g}. Change that if it is wrong (--years).</source>
      <translation>Kematiannya dari {period}, jadi jumlah tahun yang dicakup dianggap {years:.3g}. Ubah jika keliru (--years).</translation>
    </message>
    <message>
      <source>{years:.3g} years</source>
      <translation>{years:.3g} tahun</translation>
    </message>
    <message>
      <source>One year, or a yearly average</source>
      <translation>Satu tahun, atau rata-rata tahunan</translation>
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
      <translation>Harapan hidup dalam tabel ringkas</translation>
    </message>
    <message>
      <source>This project was saved by Lifetable {then}. From the same data, Lifetable {now} computes other figures for {count:,.0f} of its populations. Check any that you have published: saving again keeps only the new ones.</source>
      <translation>Proyek ini disimpan oleh Lifetable {then}. Dari data yang sama, Lifetable {now} menghitung angka yang berbeda untuk {count:,.0f} populasinya. Periksa angka yang sudah Anda terbitkan: jika disimpan lagi, hanya angka baru yang tersimpan.</translation>
    </message>
    <message>
      <source>“{name}”, as saved → now: {changes}.</source>
      <translation>“{name}”, saat disimpan → sekarang: {changes}.</translation>
    </message>
    <message>
      <source>This project was saved by Lifetable 1.0.0, which kept no results in it. The recommended method and the closing of tables at old ages have changed since, so the figures may differ from those that it gave. Check any that you have published.</source>
      <translation>Proyek ini disimpan oleh Lifetable 1.0.0, yang tidak menyimpan hasil di dalamnya. Metode yang disarankan dan penutupan tabel pada umur tua telah berubah sejak itu, sehingga angkanya mungkin berbeda dari yang dulu diberikan. Periksa angka yang sudah Anda terbitkan.</translation>
    </message>
    <message>
      <source>Nothing is borrowed: that needs at least {fewest} places of one level, with deaths and population. This table rests on its own deaths.</source>
      <translation>Tidak ada informasi yang dipinjam: diperlukan sedikitnya {fewest} tempat setingkat, dengan jumlah kematian dan penduduk. Tabel ini bertumpu pada kematiannya sendiri.</translation>
    </message>
    <message>
      <source>Nothing is borrowed for this table: that needs its deaths and population.</source>
      <translation>Tabel ini tidak meminjam informasi: untuk itu diperlukan jumlah kematian dan penduduknya.</translation>
    </message>
    <message>
      <source>Nothing is borrowed for a pooled table: it rests on its own deaths.</source>
      <translation>Tabel gabungan tidak meminjam informasi: tabel ini bertumpu pada kematiannya sendiri.</translation>
    </message>
    <message>
      <source>Nothing is borrowed: the places could not be fitted together. Check their data for errors.</source>
      <translation>Tidak ada informasi yang dipinjam: tempat-tempat ini tidak dapat dimodelkan bersama. Periksa apakah datanya keliru.</translation>
    </message>
    <message>
      <source>The table has no figures yet. Type or paste them beside the ages.</source>
      <translation>Tabel belum berisi angka. Ketik atau tempel di samping umur.</translation>
    </message>
    <message>
      <source>No column holds the ages. Say which one does.</source>
      <translation>Tidak ada kolom yang berisi umur. Tentukan kolomnya.</translation>
    </message>
    <message>
      <source>No column holds deaths, nmx, nqx, lx or dx. Say what the columns hold.</source>
      <translation>Tidak ada kolom yang berisi kematian, nmx, nqx, lx, atau dx. Tentukan isi kolom.</translation>
    </message>
    <message>
      <source>The table cannot be built from “{measure}”: no column holds that.</source>
      <translation>Tabel tidak dapat disusun dari “{measure}”: tidak ada kolom yang memuatnya.</translation>
    </message>
    <message>
      <source>Two columns hold “{name}”. Mark one as not used.</source>
      <translation>Dua kolom berisi “{name}”. Tandai salah satunya sebagai tidak dipakai.</translation>
    </message>
    <message>
      <source>Age {group}, {name}: “{text}” is not a number.</source>
      <translation>Umur {group}, {name}: “{text}” bukan angka.</translation>
    </message>
    <message>
      <source>“{text}” is not an age group. Write it like 0, 1-4 or 85+.</source>
      <translation>“{text}” bukan kelompok umur. Tulis seperti 0, 1-4, atau 85+.</translation>
    </message>
    <message>
      <source>A row has figures but no age.</source>
      <translation>Ada baris yang berisi angka tanpa umur.</translation>
    </message>
    <message>
      <source>Ages {missing} are missing between {before} and {after}.</source>
      <translation>Umur {missing} tidak ada di antara {before} dan {after}.</translation>
    </message>
    <message>
      <source>Ages {missing} seem to be missing. Add that row, or write {wide} if the group really is wider.</source>
      <translation>Umur {missing} tampaknya terlewat. Tambahkan baris itu, atau tulis {wide} jika kelompoknya memang lebih lebar.</translation>
    </message>
    <message>
      <source>Age group {after} overlaps {before}, or is out of order.</source>
      <translation>Kelompok umur {after} bertumpang tindih dengan {before}, atau tidak berurutan.</translation>
    </message>
    <message>
      <source>The country, {country}, was guessed from the computer's region. Change it if that is wrong.</source>
      <translation>Negaranya, {country}, ditebak dari wilayah komputer. Ubahlah jika keliru.</translation>
    </message>
    <message>
      <source>“{name}” has no deaths and population, so it cannot be pooled.</source>
      <translation>“{name}” tidak memiliki data kematian dan penduduk, jadi tidak dapat digabungkan.</translation>
    </message>
    <message>
      <source>“{name}” rests on an indirect estimate, so it cannot be pooled. Add up its figures first.</source>
      <translation>“{name}” bersandar pada estimasi tidak langsung, sehingga tidak dapat digabung. Jumlahkan dahulu angkanya.</translation>
    </message>
    <message>
      <source>“{name}” cannot be pooled: {reason}</source>
      <translation>“{name}” tidak dapat digabungkan: {reason}</translation>
    </message>
    <message>
      <source>These populations do not start at one age or share too few age groups.</source>
      <translation>Populasi-populasi ini tidak dimulai pada umur yang sama, atau kelompok umurnya terlalu berbeda.</translation>
    </message>
    <message>
      <source>“{one}” and “{other}” cannot be pooled: some people are in both, and would be counted twice. Choose populations that do not overlap (--table NAME).</source>
      <translation>“{one}” dan “{other}” tidak dapat digabungkan: sebagian orang ada di keduanya dan akan terhitung dua kali. Pilih populasi yang tidak tumpang tindih (--table NAME).</translation>
    </message>
    <message>
      <source>Left out of the pool as totals of the others ({count:,.0f}): {names}.</source>
      <translation>Tidak ikut digabungkan karena merupakan total dari yang lain ({count:,.0f}): {names}.</translation>
    </message>
    <message>
      <source>Left out of the pool as parts of a total that is in it ({count:,.0f}): {names}.</source>
      <translation>Tidak ikut digabungkan karena merupakan bagian dari total yang sudah termasuk ({count:,.0f}): {names}.</translation>
    </message>
    <message>
      <source>These deaths seem to be a part, such as one cause or one quarter, set against the whole population. Only their total gives a life table. Pooling the parts counts the population once (--pool).</source>
      <translation>Kematian ini tampaknya hanya sebagian, misalnya satu sebab atau satu triwulan, tetapi dipasangkan dengan seluruh penduduk. Hanya jumlahnya yang memberi tabel kematian. Jika bagian-bagiannya digabung, penduduknya dihitung sekali (--pool).</translation>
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
      <translation>Tidak dipakai</translation>
    </message>
    <message>
      <source>The age group, such as 0, 1-4, 5-9 and 85+, or just its first age.</source>
      <translation>Kelompok umur, misalnya 0, 1-4, 5-9, dan 85+, atau umur awalnya saja.</translation>
    </message>
    <message>
      <source>The number of deaths in the group, over all the years covered.</source>
      <translation>Jumlah kematian dalam kelompok, selama seluruh tahun yang dicakup.</translation>
    </message>
    <message>
      <source>The number of people in the group, on average or at mid-period.</source>
      <translation>Jumlah penduduk dalam kelompok, rata-rata atau pada pertengahan periode.</translation>
    </message>
    <message>
      <source>The death rate: deaths per person a year.</source>
      <translation>Angka kematian: kematian per orang per tahun.</translation>
    </message>
    <message>
      <source>The probability of dying before the next age in the table.</source>
      <translation>Peluang meninggal sebelum umur berikutnya dalam tabel.</translation>
    </message>
    <message>
      <source>Survivors to this exact age, out of the radix.</source>
      <translation>Jumlah yang masih hidup pada umur tepat ini, dari radiks.</translation>
    </message>
    <message>
      <source>Deaths in the group, out of the radix.</source>
      <translation>Kematian dalam kelompok, dari radiks.</translation>
    </message>
    <message>
      <source>The average years lived in the group by those who die in it.</source>
      <translation>Rata-rata tahun yang dijalani dalam kelompok oleh mereka yang meninggal di dalamnya.</translation>
    </message>
    <message>
      <source>Life expectancy: the average years left at this age.</source>
      <translation>Harapan hidup: rata-rata sisa tahun hidup pada umur ini.</translation>
    </message>
    <message>
      <source>This column is kept but not used.</source>
      <translation>Kolom ini disimpan tetapi tidak dipakai.</translation>
    </message>
    <message>
      <source>The age at the start of the row. The last row is open.</source>
      <translation>Umur pada awal baris. Baris terakhir terbuka.</translation>
    </message>
    <message>
      <source>The width of the age group in years.</source>
      <translation>Lebar kelompok umur dalam tahun.</translation>
    </message>
    <message>
      <source>The person-years lived in the group.</source>
      <translation>Tahun-orang yang dijalani dalam kelompok.</translation>
    </message>
    <message>
      <source>The person-years lived from this age on.</source>
      <translation>Tahun-orang yang dijalani mulai umur ini.</translation>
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
      <translation>Jumlah yang bertahan hidup, didiskontokan ke saat lahir.</translation>
    </message>
    <message>
      <source>The sum of Dx from this age on.</source>
      <translation>Jumlah Dx dari umur ini ke atas.</translation>
    </message>
    <message>
      <source>Deaths, discounted to birth from the end of their year.</source>
      <translation>Kematian, didiskontokan ke saat lahir dari akhir tahunnya.</translation>
    </message>
    <message>
      <source>The sum of Cx from this age on.</source>
      <translation>Jumlah Cx dari umur ini ke atas.</translation>
    </message>
    <message>
      <source>Annuity due</source>
      <translation>Anuitas awal</translation>
    </message>
    <message>
      <source>The present value of 1 paid at the start of each year, for life: Nx / Dx.</source>
      <translation>Nilai sekarang dari 1 yang dibayar pada awal setiap tahun, seumur hidup: Nx / Dx.</translation>
    </message>
    <message>
      <source>Insurance</source>
      <translation>Asuransi</translation>
    </message>
    <message>
      <source>The present value of 1 paid at the end of the year of death: Mx / Dx.</source>
      <translation>Nilai sekarang dari 1 yang dibayar pada akhir tahun kematian: Mx / Dx.</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Asal</translation>
    </message>
    <message>
      <source>Marks the ages that come from the filling step or the closure.</source>
      <translation>Menandai umur yang berasal dari langkah pengisian atau dari penutup.</translation>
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
      <translation>Umur awal tabel.</translation>
    </message>
    <message>
      <source>Life expectancy at the table's first age.</source>
      <translation>Harapan hidup pada umur pertama tabel.</translation>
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
      <translation>Peringatan</translation>
    </message>
    <message>
      <source>Errors and warnings about this population.</source>
      <translation>Kesalahan dan peringatan tentang populasi ini.</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Estimate</source>
      <translation>Dugaan</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Galat baku</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Arti</translation>
    </message>
    <message>
      <source>Pooled from {count} populations. The population column holds person-years.</source>
      <translation>Gabungan dari {count} populasi. Kolom penduduk berisi tahun-orang.</translation>
    </message>
    <message>
      <source>“{path}” is probably open in {program}. Close it there and try again. Nothing was lost.</source>
      <translation>“{path}” mungkin sedang terbuka di {program}. Tutup di sana, lalu coba lagi. Tidak ada yang hilang.</translation>
    </message>
    <message>
      <source>“{path}” is in use by another program, probably a viewer, a virus scanner or a backup. Close the file there or wait a moment, and try again. Nothing was lost.</source>
      <translation>“{path}” sedang dipakai program lain, mungkin penampil, antivirus, atau pencadangan. Tutup berkas di sana atau tunggu sebentar, lalu coba lagi. Tidak ada yang hilang.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”. The sheets are: {sheets}.</source>
      <translation>Tidak ada lembar “{name}”. Lembar yang ada: {sheets}.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. Give a column's header or its letter.</source>
      <translation>Tidak ada kolom “{name}”. Berikan judul kolom atau hurufnya.</translation>
    </message>
    <message>
      <source>Hidden sheets were left out: {sheets}. Choose one by name to read it (--sheet).</source>
      <translation>Lembar tersembunyi tidak dibaca: {sheets}. Pilih menurut namanya untuk membacanya (--sheet).</translation>
    </message>
    <message>
      <source>Not used ({cells}): {reason}</source>
      <translation>Tidak dipakai ({cells}): {reason}</translation>
    </message>
    <message>
      <source>Ages, names and headers</source>
      <translation>Umur, nama, dan judul</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Dipakai</translation>
    </message>
    <message>
      <source>Agrees with the result</source>
      <translation>Sesuai dengan hasil</translation>
    </message>
    <message>
      <source>Disagrees with the result</source>
      <translation>Tidak sesuai dengan hasil</translation>
    </message>
    <message>
      <source>Not accounted for</source>
      <translation>Tidak terlacak</translation>
    </message>
    <message>
      <source>Lifetable lost track of these figures, which is its own fault. Check the result.</source>
      <translation>Lifetable kehilangan jejak angka-angka ini; itu kesalahannya sendiri. Periksa hasilnya.</translation>
    </message>
    <message>
      <source>you chose to leave them out.</source>
      <translation>Anda memilih tidak memakainya.</translation>
    </message>
    <message>
      <source>they stand outside any table.</source>
      <translation>letaknya di luar tabel mana pun.</translation>
    </message>
    <message>
      <source>no table by age was found among these figures. If there is one, say which column holds its ages.</source>
      <translation>tidak ditemukan tabel menurut umur di antara angka ini. Jika ada, sebutkan kolom umurnya.</translation>
    </message>
    <message>
      <source>Date of birth</source>
      <translation>Tanggal lahir</translation>
    </message>
    <message>
      <source>Death (date or age)</source>
      <translation>Meninggal (tanggal/umur)</translation>
    </message>
    <message>
      <source>Moving in (date or age)</source>
      <translation>Masuk (tanggal/umur)</translation>
    </message>
    <message>
      <source>Moving out (date or age)</source>
      <translation>Keluar (tanggal/umur)</translation>
    </message>
    <message>
      <source>Died (yes or no)</source>
      <translation>Meninggal (ya/tidak)</translation>
    </message>
    <message>
      <source>Only “{name}” was read. These hold a register too: {sheets}. Choose one at a time (--sheet).</source>
      <translation>Hanya “{name}” yang dibaca. Lembar berikut juga berisi register: {sheets}. Pilih satu per satu (--sheet).</translation>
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
      <translation>{count:,.0f} dari {total:,.0f} baris tidak terbaca: terlalu banyak untuk diabaikan. Perbaiki atau hapus baris itu.</translation>
    </message>
    <message>
      <source>No register was found. It needs columns for the dates of birth and death, or for the ages at entry and exit and whether the person died. Say what the columns hold (--column B=birth --column C=death).</source>
      <translation>Register tidak ditemukan. Diperlukan kolom tanggal lahir dan tanggal meninggal, atau umur saat masuk dan keluar serta status meninggal. Tentukan isi kolom (--column B=birth --column C=death).</translation>
    </message>
    <message>
      <source>Give the first and last day of the observation period (--from and --to).</source>
      <translation>Berikan hari pertama dan terakhir periode pengamatan (--from dan --to).</translation>
    </message>
    <message>
      <source>The observation period ends before it starts.</source>
      <translation>Periode pengamatan berakhir sebelum dimulai.</translation>
    </message>
    <message>
      <source>Nobody in the register was under observation in this period.</source>
      <translation>Tidak seorang pun dalam register diamati pada periode ini.</translation>
    </message>
    <message>
      <source>Column {letter}: the dates do not show whether day or month comes first. Say which (--dates dmy or --dates mdy).</source>
      <translation>Kolom {letter}: tanggal tidak menunjukkan apakah hari atau bulan yang ditulis dahulu. Tentukan urutannya (--dates dmy atau --dates mdy).</translation>
    </message>
    <message>
      <source>Column {letter}: it is not clear which value means that the person died. Say which (--died VALUE).</source>
      <translation>Kolom {letter}: tidak jelas nilai mana yang berarti meninggal. Tentukan nilainya (--died NILAI).</translation>
    </message>
    <message>
      <source>In column {letter}, 1 was read as a death. If it marks the survivors, say so (--died 0).</source>
      <translation>Pada kolom {letter}, 1 dibaca sebagai kematian. Jika 1 menandai yang masih hidup, tentukan demikian (--died 0).</translation>
    </message>
    <message>
      <source>The ages are too large to be years, and were read as {unit}.</source>
      <translation>Umur terlalu besar untuk satuan tahun, dan dibaca dalam {unit}.</translation>
    </message>
    <message>
      <source>Column {letter} has years without day and month. They were placed at mid-year.</source>
      <translation>Kolom {letter} berisi tahun tanpa hari dan bulan. Tanggalnya ditempatkan di pertengahan tahun.</translation>
    </message>
    <message>
      <source>Column {letter} has two-digit years. Each was read as the latest year up to {year}.</source>
      <translation>Kolom {letter} berisi tahun dua digit. Masing-masing dibaca sebagai tahun terakhir sampai {year}.</translation>
    </message>
    <message>
      <source>For those who died, the planned end of observation is unknown; the age group's end stands in.</source>
      <translation>Untuk yang meninggal, rencana akhir pengamatan tidak diketahui; akhir kelompok umur dipakai sebagai gantinya.</translation>
    </message>
    <message>
      <source>A date, an age or an outcome is missing or cannot be read in rows {numbers}.</source>
      <translation>Tanggal, umur, atau status kosong atau tidak terbaca pada baris {numbers}.</translation>
    </message>
    <message>
      <source>Death or moving comes before birth in rows {numbers}.</source>
      <translation>Kematian atau kepindahan mendahului kelahiran pada baris {numbers}.</translation>
    </message>
    <message>
      <source>Exit or death comes before entry in rows {numbers}.</source>
      <translation>Keluar atau meninggal mendahului masuk pada baris {numbers}.</translation>
    </message>
    <message>
      <source>There is no time at risk in rows {numbers}.</source>
      <translation>Tidak ada waktu pengamatan pada baris {numbers}.</translation>
    </message>
    <message>
      <source>The person would be over 130 in rows {numbers}.</source>
      <translation>Umur akan melebihi 130 tahun pada baris {numbers}.</translation>
    </message>
    <message>
      <source>{count:,.0f} of {total:,.0f} rows were left out.</source>
      <translation>{count:,.0f} dari {total:,.0f} baris diabaikan.</translation>
    </message>
    <message>
      <source>Everyone in this register died. Unless it follows a whole generation to its end, it must list the living too; without them, life expectancy is far too low.</source>
      <translation>Semua orang dalam register ini meninggal. Kecuali jika mengikuti satu generasi sampai habis, register harus memuat juga yang masih hidup; tanpa mereka, harapan hidup jauh terlalu rendah.</translation>
    </message>
    <message>
      <source>{count:,.0f} rows lie outside the period, and add nothing.</source>
      <translation>{count:,.0f} baris berada di luar periode dan tidak menambah apa pun.</translation>
    </message>
    <message>
      <source>{people:,.0f} people give {deaths:,.0f} deaths in {years:,.1f} person-years.</source>
      <translation>{people:,.0f} orang menghasilkan {deaths:,.0f} kematian dalam {years:,.1f} tahun-orang.</translation>
    </message>
    <message>
      <source>{people:,.0f} people in {count:,.0f} rows give {deaths:,.0f} deaths in {years:,.1f} person-years.</source>
      <translation>{people:,.0f} orang dalam {count:,.0f} baris menghasilkan {deaths:,.0f} kematian dalam {years:,.1f} tahun-orang.</translation>
    </message>
    <message>
      <source>{count:,.0f} rows give {deaths:,.0f} deaths in {years:,.1f} person-years.</source>
      <translation>{count:,.0f} baris menghasilkan {deaths:,.0f} kematian dalam {years:,.1f} tahun-orang.</translation>
    </message>
    <message>
      <source>Rows {numbers} overlap another row of the same person, or follow that person's death. They were counted as given.</source>
      <translation>Baris {numbers} tumpang tindih dengan baris lain milik orang yang sama, atau terjadi setelah kematiannya. Baris itu dihitung apa adanya.</translation>
    </message>
    <message>
      <source>{count:,.0f} of the unreadable rows may be deaths, beside the {deaths:,.0f} that were counted. Until they are corrected, life expectancy may be too high.</source>
      <translation>{count:,.0f} dari baris yang tidak terbaca mungkin merupakan kematian, di samping {deaths:,.0f} yang dihitung. Sebelum diperbaiki, harapan hidup mungkin terlalu tinggi.</translation>
    </message>
    <message>
      <source>The probabilities come from the estimator “{name}”. {caveat}</source>
      <translation>Peluang berasal dari penduga “{name}”. {caveat}</translation>
    </message>
    <message>
      <source>The register has no column that says who is male and who is female.</source>
      <translation>Register tidak memiliki kolom jenis kelamin.</translation>
    </message>
    <message>
      <source>“{name}” is a table of “{kind}”, not of yearly mortality from all causes by age.</source>
      <translation>“{name}” adalah tabel “{kind}”, bukan tabel mortalitas tahunan semua sebab menurut umur.</translation>
    </message>
    <message>
      <source>“{name}” has only rates by time since selection. A life table needs ultimate rates by age.</source>
      <translation>“{name}” hanya memuat angka menurut lama waktu sejak seleksi. Tabel kematian memerlukan angka ultima menurut umur.</translation>
    </message>
    <message>
      <source>“{name}”: the select rates were left out. The ultimate rates were read, at attained ages.</source>
      <translation>“{name}”: angka seleksi tidak disertakan. Angka ultima dibaca pada umur yang dicapai.</translation>
    </message>
    <message>
      <source>“{name}”: the values were divided by {divisor:,g}, as the file's scaling factor says.</source>
      <translation>“{name}”: nilainya dibagi {divisor:,g}, sesuai faktor skala dalam berkas.</translation>
    </message>
    <message>
      <source>The XML file is larger than {limit:.0f} MB. Split it into parts.</source>
      <translation>Berkas XML lebih besar dari {limit:.0f} MB. Pecah menjadi beberapa bagian.</translation>
    </message>
    <message>
      <source>The archive holds more than {limit:.0f} GB or {files:,.0f} files, or archives more than {depth} deep. Unpack it and open the file that you need.</source>
      <translation>Arsip berisi lebih dari {limit:.0f} GB atau {files:,.0f} berkas, atau arsip bertingkat lebih dari {depth} lapis. Ekstrak arsip itu dan buka berkas yang diperlukan.</translation>
    </message>
    <message>
      <source>The archive is packed in a rare way. Unpack it and open the file that you need.</source>
      <translation>Arsip dipadatkan dengan cara yang tidak lazim. Ekstrak arsip itu dan buka berkas yang diperlukan.</translation>
    </message>
    <message>
      <source>The file unpacks to more than {times} times its size, which no real table does. It was not read.</source>
      <translation>Setelah diekstrak, berkas menjadi lebih dari {times} kali ukurannya; tabel sungguhan tidak demikian. Berkas tidak dibaca.</translation>
    </message>
    <message>
      <source>The file has more than {most:,.0f} rows or {cells:,.0f} cells. Split it into parts.</source>
      <translation>Berkas memuat lebih dari {most:,.0f} baris atau {cells:,.0f} sel. Pecah menjadi beberapa bagian.</translation>
    </message>
    <message>
      <source>The file has more than {columns:,.0f} columns. Split it into parts.</source>
      <translation>Berkas memuat lebih dari {columns:,.0f} kolom. Pecah menjadi beberapa bagian.</translation>
    </message>
    <message>
      <source>The workbook unpacks to more than {limit:.0f} GB. Save parts of it as CSV.</source>
      <translation>Isi buku kerja lebih dari {limit:.0f} GB setelah dibuka. Simpan bagian-bagiannya sebagai CSV.</translation>
    </message>
    <message>
      <source>These files in the archive hold no table, and were left out: {names}.</source>
      <translation>Berkas berikut di dalam arsip tidak berisi tabel dan tidak disertakan: {names}.</translation>
    </message>
    <message>
      <source>“{name}” in the archive was left out. {reason}</source>
      <translation>“{name}” di dalam arsip tidak disertakan. {reason}</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>Berkas kosong.</translation>
    </message>
    <message>
      <source>This is not a table in any form that Lifetable reads (text, XLSX, XLS, ODS, Stata or XTbML, also in ZIP or GZ).</source>
      <translation>Ini bukan tabel dalam bentuk yang dapat dibaca Lifetable (teks, XLSX, XLS, ODS, Stata, atau XTbML, juga di dalam ZIP atau GZ).</translation>
    </message>
    <message>
      <source>The file is damaged or cut short. Copy or download it again.</source>
      <translation>Berkas rusak atau terpotong. Salin atau unduh lagi.</translation>
    </message>
    <message>
      <source>The file is protected by a password. Save a copy without one and open that.</source>
      <translation>Berkas dilindungi kata sandi. Simpan salinan tanpa kata sandi, lalu buka salinan itu.</translation>
    </message>
    <message>
      <source>The file is larger than {limit:.0f} GB. Split it into parts.</source>
      <translation>Berkas lebih besar dari {limit:.0f} GB. Pecah menjadi beberapa bagian.</translation>
    </message>
    <message>
      <source>There is not enough memory to read this file. Split it into parts.</source>
      <translation>Memori tidak cukup untuk membaca berkas ini. Pecah menjadi beberapa bagian.</translation>
    </message>
    <message>
      <source>Sheet “{name}” spreads over more than {cells:,.0f} cells. Save it as CSV, or split it.</source>
      <translation>Lembar “{name}” mencakup lebih dari {cells:,.0f} sel. Simpan sebagai CSV, atau pecah lembar itu.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}. It may be cut short; else name its encoding (--encoding).</source>
      <translation>Berkas tidak dapat dibaca sebagai {encoding}. Mungkin terpotong; jika tidak, tentukan pengodeannya (--encoding).</translation>
    </message>
    <message>
      <source>Line {line} cannot be read: a quotation mark is not closed, or the line is too long.</source>
      <translation>Baris {line} tidak terbaca: tanda kutip tidak ditutup, atau baris terlalu panjang.</translation>
    </message>
    <message>
      <source>The file was read as {encoding}. If names look wrong, choose another encoding (--encoding).</source>
      <translation>Berkas dibaca sebagai {encoding}. Jika nama tampak salah, pilih pengodean lain (--encoding).</translation>
    </message>
    <message>
      <source>The workbook holds more than {limit:.0f} MB of text and styles. Save parts of it as CSV.</source>
      <translation>Buku kerja berisi lebih dari {limit:.0f} MB teks dan gaya. Simpan bagian-bagiannya sebagai CSV.</translation>
    </message>
    <message>
      <source>these rows only add up other rows.</source>
      <translation>baris ini hanya menjumlahkan baris lain.</translation>
    </message>
    <message>
      <source>the oldest rates are wild, as rates of a few people are. The table is closed before them.</source>
      <translation>angka pada umur tertua tidak wajar, karena orangnya sedikit. Tabel ditutup sebelum umur itu.</translation>
    </message>
    <message>
      <source>The parts of the first year of life were taken together as age 0.</source>
      <translation>Bagian-bagian tahun pertama kehidupan digabung menjadi umur 0.</translation>
    </message>
    <message>
      <source>The row for ages {group} overlaps others and is not their sum: it has {given:.6g}, and they give {found:.6g}.</source>
      <translation>Baris umur {group} bertumpang tindih dengan baris lain dan bukan jumlahnya: nilainya {given:.6g}, sedangkan baris-baris itu memberi {found:.6g}.</translation>
    </message>
    <message>
      <source>The file's total of {name} is {given:,.9g}, but its rows add up to {found:,.9g}. A row may be missing or mistyped.</source>
      <translation>Jumlah {name} di berkas {given:,.9g}, tetapi barisnya berjumlah {found:,.9g}. Mungkin ada baris yang hilang atau salah ketik.</translation>
    </message>
    <message>
      <source>{count:,.9g} deaths of unknown age ({share:.1%} of all) were left out, so mortality is understated by that share.</source>
      <translation>{count:,.9g} kematian yang umurnya tidak diketahui ({share:.1%} dari seluruhnya) tidak dipakai, jadi mortalitas terlalu rendah sebesar itu.</translation>
    </message>
    <message>
      <source>{count:,.0f} empty cells among the deaths were read as no deaths.</source>
      <translation>{count:,.0f} sel kosong pada kematian dibaca sebagai tidak ada kematian.</translation>
    </message>
    <message>
      <source>The file's own {name} disagrees with the table that was built, in {count:,.0f} of its rows. At age {age} it has {given:,.5g}, and the table {found:,.5g}.</source>
      <translation>{name} di berkas tidak sesuai dengan tabel yang disusun, pada {count:,.0f} barisnya. Pada umur {age} nilainya {given:,.5g}, sedangkan di tabel {found:,.5g}.</translation>
    </message>
    <message>
      <source>The file's own rates show that its deaths cover {years:.0f} years, so that was taken as the years covered.</source>
      <translation>Angka kematian di berkas menunjukkan bahwa kematiannya mencakup {years:.0f} tahun, jadi itulah yang dipakai sebagai jumlah tahun.</translation>
    </message>
    <message>
      <source>it follows from the columns that were used.</source>
      <translation>sejalan dengan kolom yang dipakai.</translation>
    </message>
    <message>
      <source>it does not follow from the columns that were used.</source>
      <translation>tidak sejalan dengan kolom yang dipakai.</translation>
    </message>
    <message>
      <source>the table was built from other columns, and these could not be compared with it.</source>
      <translation>tabel disusun dari kolom lain, dan kolom ini tidak dapat dibandingkan dengannya.</translation>
    </message>
    <message>
      <source>The probabilities of dying were taken as 1 − px.</source>
      <translation>Peluang kematian diambil sebagai 1 − px.</translation>
    </message>
    <message>
      <source>The file gives only life expectancies. The rates were worked out from their differences, so rounding weighs heavily on those of the young.</source>
      <translation>Berkas hanya memuat harapan hidup. Angka kematian dihitung dari selisihnya, sehingga pembulatan sangat memengaruhi umur muda.</translation>
    </message>
    <message>
      <source>The figures were read as one-year probabilities at the ages given. Those between were interpolated.</source>
      <translation>Angka dibaca sebagai peluang satu tahun pada umur yang tercantum. Umur di antaranya diinterpolasi.</translation>
    </message>
    <message>
      <source>there is no population for the deaths at these ages.</source>
      <translation>tidak ada penduduk untuk kematian pada umur ini.</translation>
    </message>
    <message>
      <source>only a part of the table has this column.</source>
      <translation>hanya sebagian tabel yang memiliki kolom ini.</translation>
    </message>
    <message>
      <source>life expectancies alone are used only where a file has no other table.</source>
      <translation>harapan hidup saja hanya dipakai jika berkas tidak memuat tabel lain.</translation>
    </message>
    <message>
      <source>The figures are of {period}. If the population is one year's, and not the sum over them, set the years covered (--years).</source>
      <translation>Angkanya dari {period}. Jika penduduknya dari satu tahun, bukan jumlah seluruh tahun itu, isi jumlah tahun yang dicakup (--years).</translation>
    </message>
    <message>
      <source>Row {row} has more cells than the header. If commas stand inside the numbers, put the numbers in quotation marks or separate the cells with semicolons. Else mark the extra column as not used (--column {letter}=ignore).</source>
      <translation>Baris {row} memiliki lebih banyak sel daripada judul kolom. Jika ada koma di dalam angka, apit angka dengan tanda kutip atau pisahkan sel dengan titik koma. Jika tidak, tandai kolom lebih itu sebagai tidak dipakai (--column {letter}=ignore).</translation>
    </message>
    <message>
      <source>Some age groups had been turned into dates, and were read as {groups}.</source>
      <translation>Beberapa kelompok umur telah berubah menjadi tanggal, dan dibaca sebagai {groups}.</translation>
    </message>
    <message>
      <source>The sex “{values}” was not understood, and is taken as both sexes (--sex).</source>
      <translation>Jenis kelamin “{values}” tidak dikenali, dan dianggap laki-laki dan perempuan (--sex).</translation>
    </message>
    <message>
      <source>In the sex column, 1 was read as male and 2 as female.</source>
      <translation>Pada kolom jenis kelamin, 1 dibaca sebagai laki-laki dan 2 sebagai perempuan.</translation>
    </message>
    <message>
      <source>these are totals over all ages.</source>
      <translation>ini jumlah semua umur.</translation>
    </message>
    <message>
      <source>these figures are of people whose age is not known.</source>
      <translation>angka ini milik orang yang umurnya tidak diketahui.</translation>
    </message>
    <message>
      <source>these populations have no deaths or rates.</source>
      <translation>populasi ini tidak memiliki kematian atau angka kematian.</translation>
    </message>
    <message>
      <source>you said so.</source>
      <translation>Anda yang menyebutnya.</translation>
    </message>
    <message>
      <source>the header says so, and the figures fit.</source>
      <translation>judul kolom menyebutnya, dan angkanya cocok.</translation>
    </message>
    <message>
      <source>a title says so, and the figures fit.</source>
      <translation>judul tabel menyebutnya, dan angkanya cocok.</translation>
    </message>
    <message>
      <source>the file's name says so, and the figures fit.</source>
      <translation>nama berkas menyebutnya, dan angkanya cocok.</translation>
    </message>
    <message>
      <source>the figures fit this best.</source>
      <translation>angkanya paling cocok dengan ini.</translation>
    </message>
    <message>
      <source>the life table's identities tie it to other columns.</source>
      <translation>rumus tabel kematian mengaitkannya dengan kolom lain.</translation>
    </message>
    <message>
      <source>“{header}” was not used. Migrants must be arrivals less departures, over the same years as the deaths. If these are, say so (--column {letter}=migrants).</source>
      <translation>“{header}” tidak dipakai. Migran harus berupa yang datang dikurangi yang pergi, selama tahun yang sama dengan kematian. Jika memang begitu, sebutkan (--column {letter}=migrants).</translation>
    </message>
    <message>
      <source>“{header}” speaks of both parents at once. Add up all those whose mother is alive, or whose father is, and say which column holds them (--column B=mother_alive).</source>
      <translation>“{header}” menyangkut kedua orang tua sekaligus. Jumlahkan semua yang ibunya masih hidup, atau yang ayahnya masih hidup, lalu sebutkan kolomnya (--column B=mother_alive).</translation>
    </message>
    <message>
      <source>The file has no ages, so a model life table is matched to the figures of each row.</source>
      <translation>Berkas ini tidak memuat umur, sehingga tabel kematian model dicocokkan dengan angka pada tiap baris.</translation>
    </message>
    <message>
      <source>“{header}” was read as per {per:,.0f}.</source>
      <translation>“{header}” dibaca sebagai per {per:,.0f}.</translation>
    </message>
    <message>
      <source>a model life table is matched to this figure.</source>
      <translation>tabel kematian model dicocokkan dengan angka ini.</translation>
    </message>
    <message>
      <source>These seem to be women counted by how many children they have. The method needs the children's totals, or their means per woman.</source>
      <translation>Ini tampaknya jumlah wanita menurut banyaknya anak. Metode ini memerlukan jumlah anak, atau rata-ratanya per wanita.</translation>
    </message>
    <message>
      <source>these columns were not understood. If they bear on the children or the parents, the result is wrong.</source>
      <translation>kolom ini tidak dipahami. Jika menyangkut anak atau orang tua, hasilnya salah.</translation>
    </message>
    <message>
      <source>The women seem to be only those ever married. The method needs all women, or every estimate is biased.</source>
      <translation>Wanita di sini tampaknya hanya yang pernah kawin. Metode ini memerlukan semua wanita; jika tidak, setiap estimasi menjadi bias.</translation>
    </message>
    <message>
      <source>The deaths and the population do not match in place, sex or period. Mend the names, or open the deaths alone.</source>
      <translation>Kematian dan penduduk tidak cocok dalam tempat, jenis kelamin, atau periode. Perbaiki namanya, atau buka kematiannya saja.</translation>
    </message>
    <message>
      <source>these rows have figures but no age group.</source>
      <translation>baris ini berisi angka tetapi tanpa kelompok umur.</translation>
    </message>
    <message>
      <source>these rows follow the table's end and have no age group.</source>
      <translation>baris ini terletak sesudah akhir tabel dan tidak berkelompok umur.</translation>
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
      <translation>Kolom {letter}: “{text}” bisa berupa desimal atau bilangan ribuan. Tentukan tanda desimalnya (--decimal point atau --decimal comma).</translation>
    </message>
    <message>
      <source>Figures such as “{text}” were read as whole numbers in the thousands.</source>
      <translation>Angka seperti “{text}” dibaca sebagai bilangan bulat ribuan.</translation>
    </message>
    <message>
      <source>these rows are marked as totals, and name no population.</source>
      <translation>baris ini ditandai sebagai jumlah, dan tidak menyebut populasi.</translation>
    </message>
    <message>
      <source>The deaths are listed one by one, and were counted by age.</source>
      <translation>Kematian didaftar satu per satu, dan dihitung menurut umur.</translation>
    </message>
    <message>
      <source>The file lists {count:,.0f} people one by one. From its words or their ages, they were counted as the living. If they are the dead, say so (--measure deaths).</source>
      <translation>Berkas mendaftar {count:,.0f} orang satu per satu. Dari keterangan atau umurnya, mereka dihitung sebagai penduduk yang hidup. Jika mereka orang yang meninggal, sebutkan (--measure deaths).</translation>
    </message>
    <message>
      <source>Nothing shows whether the day or the month comes first in the dates. The day was taken.</source>
      <translation>Tidak ada petunjuk apakah hari atau bulan yang ditulis dahulu pada tanggal. Hari dianggap dahulu.</translation>
    </message>
    <message>
      <source>The sex “{values}” was not understood, so the sexes were counted together.</source>
      <translation>Jenis kelamin “{values}” tidak dipahami, jadi kedua jenis kelamin dihitung bersama.</translation>
    </message>
    <message>
      <source>the age of these people is missing or cannot be read.</source>
      <translation>umur orang-orang ini kosong atau tidak terbaca.</translation>
    </message>
    <message>
      <source>the sex of these people is missing or cannot be read.</source>
      <translation>jenis kelamin orang-orang ini kosong atau tidak terbaca.</translation>
    </message>
    <message>
      <source>these deaths are dated years away from all the others.</source>
      <translation>tanggal kematian ini terpaut bertahun-tahun dari yang lain.</translation>
    </message>
    <message>
      <source>each row is one person, counted at that age.</source>
      <translation>setiap baris satu orang, dihitung pada umur itu.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Lembar</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Tidak disebutkan</translation>
    </message>
    <message>
      <source>This is a register of the living and the dead, not a table. Open it as a register, which on the command line is `lifetable records`.</source>
      <translation>Ini register orang yang hidup dan yang meninggal, bukan tabel. Bukalah sebagai register; di baris perintah: `lifetable records`.</translation>
    </message>
    <message>
      <source>these are a select table's rates for newly insured lives. The ultimate column was taken.</source>
      <translation>ini angka tabel seleksi untuk tertanggung baru. Yang dipakai kolom ultimat.</translation>
    </message>
    <message>
      <source>these are an actuary's commutation columns, not counts of people.</source>
      <translation>ini kolom komutasi aktuaria, bukan cacah orang.</translation>
    </message>
    <message>
      <source>This is a select table, with a column for each duration. Say which column to use, at the ages in its rows (--column {letter}=qx, say).</source>
      <translation>Ini tabel seleksi, dengan satu kolom untuk setiap durasi. Sebutkan kolom yang dipakai, pada umur di barisnya (--column {letter}=qx, misalnya).</translation>
    </message>
    <message>
      <source>Column {letter}</source>
      <translation>Kolom {letter}</translation>
    </message>
    <message>
      <source>the column looks like mortality, but its header was not understood. Say what it holds to use it.</source>
      <translation>kolom ini mirip angka kematian, tetapi judulnya tidak dipahami. Sebutkan isinya untuk memakainya.</translation>
    </message>
    <message>
      <source>as deaths and population they give impossible rates.</source>
      <translation>sebagai kematian dan penduduk, angkanya memberi tingkat yang mustahil.</translation>
    </message>
    <message>
      <source>No unit is stated for the rates. They were read as per {per:,.0f}, the only one that fits.</source>
      <translation>Satuan angka tidak disebutkan. Angka dibaca per {per:,.0f}, satu-satunya yang masuk akal.</translation>
    </message>
    <message>
      <source>From their sizes, column {deaths} was read as the deaths and column {population} as the population.</source>
      <translation>Dari besarnya, kolom {deaths} dibaca sebagai kematian dan kolom {population} sebagai penduduk.</translation>
    </message>
    <message>
      <source>Column {letter} was read as “{measure}”, because nothing else fits its figures.</source>
      <translation>Kolom {letter} dibaca sebagai “{measure}”, karena tidak ada ukuran lain yang cocok dengan angkanya.</translation>
    </message>
    <message>
      <source>Column {letter} was read as “{measure}”, because it begins or ends as only that does.</source>
      <translation>Kolom {letter} dibaca sebagai “{measure}”, karena hanya ukuran itu yang berawal atau berakhir demikian.</translation>
    </message>
    <message>
      <source>Column {letter} was read as “{measure}”, from the file's name and the figures.</source>
      <translation>Kolom {letter} dibaca sebagai “{measure}”, menurut nama berkas dan angkanya.</translation>
    </message>
    <message>
      <source>Column {letter} is headed “{header}”, but its figures show that it holds “{measure}”.</source>
      <translation>Kolom {letter} berjudul “{header}”, tetapi angkanya menunjukkan bahwa isinya “{measure}”.</translation>
    </message>
    <message>
      <source>The headers were not understood; the columns were recognised by the life table's identities.</source>
      <translation>Judul kolom tidak dikenali; kolom dikenali dari hubungan antarkolom tabel kematian.</translation>
    </message>
    <message>
      <source>Nothing says what column {letter} holds. Say which measure it is (--measure mx, qx, lx, dx or deaths).</source>
      <translation>Tidak ada keterangan tentang isi kolom {letter}. Tentukan ukurannya (--measure mx, qx, lx, dx, atau deaths).</translation>
    </message>
    <message>
      <source>Column {letter} is not in plain rates, and its unit is not stated. Give it (--per 1000, say).</source>
      <translation>Kolom {letter} bukan angka per orang, dan satuannya tidak disebutkan. Tentukan satuannya (--per 1000, misalnya).</translation>
    </message>
    <message>
      <source>Several columns could be the population for the deaths in column {letter}. Mark the others as not used (--column LETTER=ignore).</source>
      <translation>Beberapa kolom bisa menjadi penduduk untuk kematian di kolom {letter}. Tandai yang lain sebagai tidak dipakai (--column HURUF=ignore).</translation>
    </message>
    <message>
      <source>The figures in column {letter} do not look like what the file calls them. Say what they are.</source>
      <translation>Angka di kolom {letter} tidak tampak seperti sebutannya di berkas. Sebutkan apa isinya.</translation>
    </message>
    <message>
      <source>Read as the file says, column {letter} gives death rates that no human population has had. Check the unit and the years covered (--years), or say what the figures are.</source>
      <translation>Jika dibaca menurut berkas, kolom {letter} memberi angka kematian yang tidak pernah dialami penduduk mana pun. Periksa satuan dan jumlah tahun yang dicakup (--years), atau sebutkan isi angkanya.</translation>
    </message>
    <message>
      <source>Population in thousands</source>
      <translation>Penduduk dalam ribuan</translation>
    </message>
    <message>
      <source>One-year q at these ages</source>
      <translation>q satu tahun pada umur-umur ini</translation>
    </message>
    <message>
      <source>Probabilities of surviving (npx)</source>
      <translation>Peluang bertahan hidup (npx)</translation>
    </message>
    <message>
      <source>Person-years (nLx)</source>
      <translation>Tahun-orang (nLx)</translation>
    </message>
    <message>
      <source>Years left to live (Tx)</source>
      <translation>Sisa tahun hidup (Tx)</translation>
    </message>
    <message>
      <source>{measure}, per {unit:,.0f}</source>
      <translation>{measure}, per {unit:,.0f}</translation>
    </message>
    <message>
      <source>nothing shows these columns to be part of a life table.</source>
      <translation>tidak ada tanda bahwa kolom ini bagian dari tabel kematian.</translation>
    </message>
    <message>
      <source>a life table does not need these columns.</source>
      <translation>tabel kematian tidak memerlukan kolom ini.</translation>
    </message>
    <message>
      <source>these columns repeat others.</source>
      <translation>kolom ini mengulang kolom lain.</translation>
    </message>
    <message>
      <source>This gives no table.</source>
      <translation>Pilihan ini tidak menghasilkan tabel.</translation>
    </message>
    <message>
      <source>Life expectancy at age {age} would be {years:.1f}.</source>
      <translation>Harapan hidup pada umur {age} menjadi {years:.1f}.</translation>
    </message>
    <message>
      <source>No table was found: there must be a column of ages beside deaths and population, or nmx, nqx, lx or dx. If there is, say what the columns hold (--column A=age --column B=deaths).</source>
      <translation>Tabel tidak ditemukan: harus ada kolom umur di samping kematian dan penduduk, atau nmx, nqx, lx, atau dx. Jika ada, tentukan isi kolom (--column A=age --column B=deaths).</translation>
    </message>
    <message>
      <source>This looks like a population, with no deaths. Open it together with the file of deaths. If these are deaths, say so (--measure deaths).</source>
      <translation>Ini tampaknya data penduduk, tanpa kematian. Bukalah bersama berkas kematian. Jika ini kematian, sebutkan (--measure deaths).</translation>
    </message>
    <message>
      <source>The file's columns disagree. In “{name}”, life expectancy is {first:.2f} from “{measure}” and {second:.2f} from “{other}”. Say which to build from.</source>
      <translation>Kolom-kolom berkas saling tidak sesuai. Pada “{name}”, harapan hidup {first:.2f} dari “{measure}” dan {second:.2f} dari “{other}”. Pilih mana yang dipakai.</translation>
    </message>
    <message>
      <source>{file}: {reason}</source>
      <translation>{file}: {reason}</translation>
    </message>
    <message>
      <source>nothing says what these figures by age are. Say what their columns hold to use them.</source>
      <translation>tidak ada keterangan tentang angka menurut umur ini. Sebutkan isi kolomnya untuk memakainya.</translation>
    </message>
    <message>
      <source>This is Lifetable's own table, so it was built from its nqx, with the counts for their precision.</source>
      <translation>Ini tabel buatan Lifetable sendiri, jadi disusun dari nqx-nya, dengan cacahnya untuk ketelitian.</translation>
    </message>
    <message>
      <source>children</source>
      <translation>anak</translation>
    </message>
    <message>
      <source>Filled from the standard</source>
      <translation>Diisi dari standar</translation>
    </message>
    <message>
      <source>Probability of dying (qx)</source>
      <translation>Peluang kematian (qx)</translation>
    </message>
    <message>
      <source>Life expectancy (ex)</source>
      <translation>Harapan hidup (ex)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Sisaan</translation>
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
      <translation>Hasil perluasan</translation>
    </message>
    <message>
      <source>95% interval</source>
      <translation>Selang 95%</translation>
    </message>
    <message>
      <source>No deaths</source>
      <translation>Tanpa kematian</translation>
    </message>
    <message>
      <source>Data above the fit (%)</source>
      <translation>Data di atas kurva (%)</translation>
    </message>
    <message>
      <source>Data above the fit (standard errors)</source>
      <translation>Data di atas kurva (galat baku)</translation>
    </message>
    <message>
      <source>Other methods</source>
      <translation>Metode lain</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Tahun</translation>
    </message>
    <message>
      <source>Age group</source>
      <translation>Kelompok umur</translation>
    </message>
    <message>
      <source>Share of the gap (years)</source>
      <translation>Bagian selisih (tahun)</translation>
    </message>
    <message>
      <source>At age {age}, life expectancy is {years:.2f} years higher in “{higher}” than in “{lower}”. The age group that matters most is {group}, with {part:.2f} years. Bars above zero favour “{second}”.</source>
      <translation>Pada umur {age}, harapan hidup di “{higher}” lebih tinggi {years:.2f} tahun daripada di “{lower}”. Kelompok umur yang paling berpengaruh adalah {group}, sebesar {part:.2f} tahun. Batang di atas nol menguntungkan “{second}”.</translation>
    </message>
    <message>
      <source>No heaping</source>
      <translation>Tanpa penumpukan</translation>
    </message>
    <message>
      <source>Last digit of age</source>
      <translation>Digit terakhir umur</translation>
    </message>
    <message>
      <source>Share (%), blended by Myers's method</source>
      <translation>Bagian (%), menurut metode Myers</translation>
    </message>
    <message>
      <source>Life table: {name}</source>
      <translation>Tabel kematian: {name}</translation>
    </message>
    <message>
      <source>Life tables</source>
      <translation>Tabel kematian</translation>
    </message>
    <message>
      <source>Figure {number}. {caption}</source>
      <translation>Gambar {number}. {caption}</translation>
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
      <translation>Tidak ada tabel untuk “{name}”: {reason}</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>The probability of dying at each age, on a log scale.</source>
      <translation>Peluang kematian pada tiap umur, dalam skala logaritma.</translation>
    </message>
    <message>
      <source>The gap in life expectancy, split by age (Arriaga 1984).</source>
      <translation>Selisih harapan hidup, diuraikan menurut umur (Arriaga 1984).</translation>
    </message>
    <message>
      <source>The probability of dying at each age, on a log scale. Each age group of the data is drawn as its one-year equivalent. Method: {method}.</source>
      <translation>Peluang kematian pada tiap umur, dalam skala logaritma. Tiap kelompok umur data digambar sebagai padanan satu tahunnya. Metode: {method}.</translation>
    </message>
    <message>
      <source>Data checks</source>
      <translation>Pemeriksaan data</translation>
    </message>
    <message>
      <source>The checks found nothing to warn of.</source>
      <translation>Pemeriksaan tidak menemukan hal yang perlu diperingatkan.</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Peringatan: {text}</translation>
    </message>
    <message>
      <source>Ages by their last digit.</source>
      <translation>Umur menurut digit terakhirnya.</translation>
    </message>
    <message>
      <source>Method and assumptions</source>
      <translation>Metode dan asumsi</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Data masukan</translation>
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
      <translation>Di bawah umur 5</translation>
    </message>
    <message>
      <source>Survivors to each age.</source>
      <translation>Jumlah yang hidup sampai tiap umur.</translation>
    </message>
    <message>
      <source>Abridged table</source>
      <translation>Tabel ringkas</translation>
    </message>
    <message>
      <source>Low and high are 95% limits, by Chiang's variance with Silcocks's term for the open group.</source>
      <translation>Bawah dan atas adalah batas 95%, menurut ragam Chiang dengan suku Silcocks untuk kelompok terbuka.</translation>
    </message>
    <message>
      <source>Complete table</source>
      <translation>Tabel lengkap</translation>
    </message>
    <message>
      <source>mx: death rate. qx: probability of dying. lx: survivors. dx: deaths. Lx: person-years lived. Tx: person-years left. ex: life expectancy.</source>
      <translation>mx: angka kematian. qx: peluang kematian. lx: jumlah yang hidup. dx: kematian. Lx: tahun-orang yang dijalani. Tx: sisa tahun-orang. ex: harapan hidup.</translation>
    </message>
    <message>
      <source>Low and high are 95% limits.</source>
      <translation>Bawah dan atas adalah batas 95%.</translation>
    </message>
    <message>
      <source>Commutation columns at {rate}% interest</source>
      <translation>Kolom komutasi pada bunga {rate}%</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>Perbandingan metode</translation>
    </message>
    <message>
      <source>Methods that cover only some ages are listed last.</source>
      <translation>Metode yang hanya mencakup sebagian umur dicantumkan terakhir.</translation>
    </message>
    <message>
      <source>The methods that rank highest.</source>
      <translation>Metode dengan peringkat tertinggi.</translation>
    </message>
    <message>
      <source>In the data, {counted:.1f} of 1,000 die before age 1.</source>
      <translation>Dalam data, {counted:.1f} dari 1.000 meninggal sebelum umur 1.</translation>
    </message>
    <message>
      <source>In the data, {counted:.1f} of 1,000 die before age 5.</source>
      <translation>Dalam data, {counted:.1f} dari 1.000 meninggal sebelum umur 5.</translation>
    </message>
    <message>
      <source>In the data, {counted:.0f} of 1,000 aged 15 die before 60.</source>
      <translation>Dalam data, {counted:.0f} dari 1.000 orang berumur 15 meninggal sebelum 60.</translation>
    </message>
    <message>
      <source>The abridged table gives {counted:.1f} years.</source>
      <translation>Tabel ringkas memberi {counted:.1f} tahun.</translation>
    </message>
    <message>
      <source>It ignores the ages within its open group.</source>
      <translation>Tabel itu mengabaikan susunan umur di dalam kelompok terbukanya.</translation>
    </message>
    <message>
      <source>The same figures give a life expectancy from {low:.1f} to {high:.1f} years, depending on the family.</source>
      <translation>Angka yang sama memberikan harapan hidup dari {low:.1f} sampai {high:.1f} tahun, bergantung pada famili.</translation>
    </message>
    <message>
      <source>The places that stand out pull the expected figures with them, so a place in line with the ordinary ones is not marked.</source>
      <translation>Tempat-tempat yang menonjol ikut menggeser angka perkiraan, sehingga tempat yang sejalan dengan tempat-tempat biasa tidak ditandai.</translation>
    </message>
    <message>
      <source>Check that deaths are being registered</source>
      <translation>Periksa apakah semua kematian dicatat</translation>
    </message>
    <message>
      <source>So few deaths more likely means missing records than good health. Compare the register with burials and the health centre's records, and check the population figure. Until then, do not quote the life expectancy found here; that of all places together may be too high as well.</source>
      <translation>Kematian sesedikit ini lebih mungkin berarti catatan yang hilang daripada kesehatan yang baik. Bandingkan register dengan data pemakaman dan catatan puskesmas, lalu periksa jumlah penduduknya. Sebelum itu, jangan kutip harapan hidup tempat ini; angka gabungan semua tempat pun mungkin terlalu tinggi.</translation>
    </message>
    <message>
      <source>Find out why more people die</source>
      <translation>Cari tahu mengapa lebih banyak orang meninggal</translation>
    </message>
    <message>
      <source>First make sure that the population is not undercounted, and that deaths of people from elsewhere, as in a hospital, are not counted here. If the figures hold, ask the health service to look at the causes.</source>
      <translation>Pastikan dahulu bahwa penduduk tidak kurang terhitung, dan bahwa kematian orang dari tempat lain, misalnya di rumah sakit, tidak dihitung di sini. Jika angkanya benar, minta dinas kesehatan menelaah penyebabnya.</translation>
    </message>
    <message>
      <source>See why fewer people die</source>
      <translation>Telaah mengapa lebih sedikit orang meninggal</translation>
    </message>
    <message>
      <source>Health may be better here, or some deaths may be missing. Check the register before drawing lessons.</source>
      <translation>Kesehatan di sini mungkin lebih baik, atau sebagian kematian tidak tercatat. Periksa register sebelum menarik pelajaran.</translation>
    </message>
    <message>
      <source>These tables have no counts of deaths and population, so there is no telling which differences between the places are only chance.</source>
      <translation>Tabel-tabel ini tidak memuat jumlah kematian dan penduduk, sehingga tidak dapat diketahui perbedaan antartempat mana yang hanya kebetulan.</translation>
    </message>
    <message>
      <source>And {count:,.0f} more, marked in the table of places.</source>
      <translation>Dan {count:,.0f} lagi, ditandai dalam tabel tempat.</translation>
    </message>
    <message>
      <source>The other places</source>
      <translation>Tempat-tempat lainnya</translation>
    </message>
    <message>
      <source>No place stands out</source>
      <translation>Tidak ada tempat yang menonjol</translation>
    </message>
    <message>
      <source>In {count:,.0f} of the {total:,.0f} places, the number of deaths is within what chance can explain. Such a place deserves no praise or blame for its rank, which will change from one period to the next. A real difference can stay hidden in a small place; more years of data would show it.</source>
      <translation>Di {count:,.0f} dari {total:,.0f} tempat, jumlah kematian masih dalam batas kebetulan. Tempat seperti itu tidak patut dipuji atau disalahkan karena urutannya, yang akan berubah dari satu periode ke periode berikutnya. Perbedaan nyata bisa tersembunyi di tempat kecil; data beberapa tahun akan memperlihatkannya.</translation>
    </message>
    <message>
      <source>“Expected” is how many deaths a place would have if its people, age for age, died at the same rates as those of all places together.</source>
      <translation>“Perkiraan” adalah jumlah kematian di suatu tempat seandainya penduduknya, pada tiap umur, meninggal dengan angka yang sama seperti gabungan semua tempat.</translation>
    </message>
    <message>
      <source>In all places together, life expectancy at age {age} is {years:.1f} years.</source>
      <translation>Untuk gabungan semua tempat, harapan hidup pada umur {age} adalah {years:.1f} tahun.</translation>
    </message>
    <message>
      <source>In all places together, life expectancy at birth is {years:.1f} years.</source>
      <translation>Untuk gabungan semua tempat, harapan hidup saat lahir adalah {years:.1f} tahun.</translation>
    </message>
    <message>
      <source>Allowing for chance, it lies between {low:.1f} and {high:.1f}.</source>
      <translation>Dengan memperhitungkan faktor kebetulan, angkanya antara {low:.1f} dan {high:.1f}.</translation>
    </message>
    <message>
      <source>It is {female:.1f} for women and {male:.1f} for men.</source>
      <translation>Untuk perempuan {female:.1f} dan untuk laki-laki {male:.1f}.</translation>
    </message>
    <message>
      <source>The {count:,.0f} places registered {deaths:,.0f} deaths.</source>
      <translation>Sebanyak {count:,.0f} tempat itu mencatat {deaths:,.0f} kematian.</translation>
    </message>
    <message>
      <source>{group}: life expectancy runs from {low:.1f} years in {last} to {high:.1f} in {first}.</source>
      <translation>{group}: harapan hidup berkisar dari {low:.1f} tahun di {last} sampai {high:.1f} di {first}.</translation>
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
      <translation>{deaths:,.0f} kematian tercatat, sedangkan perkiraannya sekitar {expected}.</translation>
    </message>
    <message>
      <source>A report on all places needs at least two places with tables for the same sex and period.</source>
      <translation>Laporan tentang semua tempat memerlukan paling sedikit dua tempat yang punya tabel untuk jenis kelamin dan periode yang sama.</translation>
    </message>
    <message>
      <source>Table of places</source>
      <translation>Tabel tempat</translation>
    </message>
    <message>
      <source>How it was made</source>
      <translation>Cara pembuatan</translation>
    </message>
    <message>
      <source>Mortality by place</source>
      <translation>Kematian menurut tempat</translation>
    </message>
    <message>
      <source>Places left out, because they have no data for this period: {count:,.0f} ({names}).</source>
      <translation>Tempat yang tidak disertakan karena tidak punya data untuk periode ini: {count:,.0f} ({names}).</translation>
    </message>
    <message>
      <source>Places left out of the figures above, because they are not divided by sex as the others are: {count:,.0f} ({names}). Give every place in the same way to include them.</source>
      <translation>Tempat yang tidak termasuk dalam angka di atas karena tidak dibagi menurut jenis kelamin seperti yang lain: {count:,.0f} ({names}). Isikan semua tempat dengan cara yang sama agar ikut dihitung.</translation>
    </message>
    <message>
      <source>Places for which a life table could not be made: {count:,.0f}. The reasons are under “Data checks”.</source>
      <translation>Tempat yang tabel kematiannya tidak dapat dibuat: {count:,.0f}. Alasannya ada di bawah “Pemeriksaan data”.</translation>
    </message>
    <message>
      <source>The places compared</source>
      <translation>Perbandingan antartempat</translation>
    </message>
    <message>
      <source>Each point is a place. At 1 it has as many deaths as expected, and at 2 twice as many. Small places, on the left, stray further by chance. Only a point outside the shaded funnel needs explaining.</source>
      <translation>Tiap titik adalah satu tempat. Pada 1 kematiannya sama dengan perkiraan, dan pada 2 dua kali lipat. Tempat kecil, di kiri, menyimpang lebih jauh karena kebetulan. Hanya titik di luar corong berwarna yang perlu dijelaskan.</translation>
    </message>
    <message>
      <source>The places in order of life expectancy.</source>
      <translation>Tempat diurutkan menurut harapan hidup.</translation>
    </message>
    <message>
      <source>Each bar shows where the true figure probably lies. Where bars overlap widely, the order is mostly chance.</source>
      <translation>Tiap garis tegak menunjukkan di mana angka sebenarnya mungkin berada. Bila garis-garis banyak bertumpang tindih, urutannya sebagian besar kebetulan.</translation>
    </message>
    <message>
      <source>Life expectancy over time, in all the places that have data for each period.</source>
      <translation>Harapan hidup dari waktu ke waktu, di semua tempat yang punya data untuk tiap periode.</translation>
    </message>
    <message>
      <source>Each place is set against the whole of its own sex and period, in which no total is counted beside its parts. Expected deaths allow for age, sex, the years covered and any completeness that was given.</source>
      <translation>Tiap tempat dibandingkan dengan gabungan untuk jenis kelamin dan periodenya sendiri; di dalamnya, jumlah total tidak dihitung lagi bersama bagian-bagiannya. Perkiraan kematian memperhitungkan umur, jenis kelamin, tahun yang dicakup, dan kelengkapan bila diisi.</translation>
    </message>
    <message>
      <source>A place is marked only outside exact Poisson limits that are widened for the number of places. If no place truly differed, at least 95 funnels in 100 would mark none. A marked place with under two thirds of its expected deaths is taken as likely under-registered.</source>
      <translation>Suatu tempat ditandai hanya bila berada di luar batas Poisson eksak yang diperlebar sesuai banyaknya tempat. Jika tidak ada tempat yang benar-benar berbeda, paling sedikit 95 dari 100 corong tidak menandai satu pun. Tempat bertanda yang kematiannya kurang dari dua pertiga perkiraan dianggap mungkin kurang tercatat.</translation>
    </message>
    <message>
      <source>A place's plausible ranks run from just after all the places that clearly live longer to just before all those that clearly live less long. One that is likely under-registered could have any rank.</source>
      <translation>Urutan yang masuk akal bagi suatu tempat dimulai tepat setelah semua tempat yang jelas berumur lebih panjang, sampai tepat sebelum semua yang jelas berumur lebih pendek. Tempat yang mungkin kurang tercatat bisa berada di urutan mana pun.</translation>
    </message>
    <message>
      <source>{warned:,.0f} of the {total:,.0f} populations have warnings, such as for few deaths. The exported summary lists them.</source>
      <translation>{warned:,.0f} dari {total:,.0f} populasi mendapat peringatan, misalnya karena kematiannya sedikit. Ringkasan yang diekspor mencantumkannya.</translation>
    </message>
    <message>
      <source>And {count:,.0f} more, listed in the exported summary.</source>
      <translation>Dan {count:,.0f} lagi, tercantum dalam ringkasan yang diekspor.</translation>
    </message>
    <message>
      <source>Other places</source>
      <translation>Tempat lain</translation>
    </message>
    <message>
      <source>{range} deaths per 1,000 a year</source>
      <translation>{range} kematian per 1.000 per tahun</translation>
    </message>
    <message>
      <source>Life expectancy at {age}</source>
      <translation>Harapan hidup pada umur {age}</translation>
    </message>
    <message>
      <source>Life expectancy at birth</source>
      <translation>Umur harapan hidup saat lahir</translation>
    </message>
    <message>
      <source>Estimate and 95% interval</source>
      <translation>Taksiran dan selang 95%</translation>
    </message>
    <message>
      <source>Plausible ranks: {ranks} of {count:,.0f}.</source>
      <translation>Urutan yang masuk akal: {ranks} dari {count:,.0f}.</translation>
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
      <translation>Batas kebetulan</translation>
    </message>
    <message>
      <source>Within chance</source>
      <translation>Dalam batas</translation>
    </message>
    <message>
      <source>{name}: {deaths:,.0f} deaths where {expected:,.1f} were expected. SMR {ratio}.</source>
      <translation>{name}: {deaths:,.0f} kematian, dengan perkiraan {expected:,.1f}. SMR {ratio}.</translation>
    </message>
    <message>
      <source>Deaths ÷ expected deaths (SMR)</source>
      <translation>Kematian ÷ perkiraan (SMR)</translation>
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
      <translation>Periksa</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Perkiraan</translation>
    </message>
    <message>
      <source>Ranks</source>
      <translation>Urutan</translation>
    </message>
    <message>
      <source>SMR: deaths divided by expected deaths. In brackets: 95% intervals. More and Fewer: more or fewer deaths than chance can explain. Check: likely under-registered. Ranks: the best and the worst that the place could plausibly hold, where 1 lives longest.</source>
      <translation>SMR: kematian dibagi perkiraan kematian. Dalam kurung: selang 95%. Lebih dan Kurang: kematian lebih banyak atau lebih sedikit daripada yang dapat dijelaskan oleh kebetulan. Periksa: mungkin kurang tercatat. Urutan: yang terbaik dan terburuk yang masuk akal bagi tempat itu; 1 berarti berumur paling panjang.</translation>
    </message>
    <message>
      <source>That is within what chance can explain.</source>
      <translation>Itu masih dalam batas kebetulan.</translation>
    </message>
    <message>
      <source>That is beyond what chance can explain.</source>
      <translation>Itu di luar batas kebetulan.</translation>
    </message>
    <message>
      <source>What was measured and what was assumed</source>
      <translation>Apa yang diukur dan apa yang diasumsikan</translation>
    </message>
    <message>
      <source>First census</source>
      <translation>Sensus pertama</translation>
    </message>
    <message>
      <source>Mean age at births</source>
      <translation>Rata-rata umur saat kelahiran</translation>
    </message>
    <message>
      <source>{count:,.0f} of the tables rest on indirect estimates, whose errors no interval here allows for. Each was made as that of “{name}” was:</source>
      <translation>{count:,.0f} tabel bersandar pada estimasi tidak langsung, yang galatnya tidak diperhitungkan oleh interval di sini. Masing-masing dibuat seperti tabel “{name}”:</translation>
    </message>
    <message>
      <source>Other families</source>
      <translation>Famili lain</translation>
    </message>
    <message>
      <source>Not in the mean</source>
      <translation>Tidak masuk rata-rata</translation>
    </message>
    <message>
      <source>Deaths per 1,000</source>
      <translation>Kematian per 1.000</translation>
    </message>
    <message>
      <source>Ages used</source>
      <translation>Umur yang dipakai</translation>
    </message>
    <message>
      <source>Other ages</source>
      <translation>Umur lain</translation>
    </message>
    <message>
      <source>Fitted line</source>
      <translation>Garis hasil pengepasan</translation>
    </message>
    <message>
      <source>Registered death rate above each age</source>
      <translation>Angka kematian tercatat di atas tiap umur</translation>
    </message>
    <message>
      <source>Entry rate less growth</source>
      <translation>Angka masuk dikurangi pertumbuhan</translation>
    </message>
    <message>
      <source>Entry rate</source>
      <translation>Angka masuk</translation>
    </message>
    <message>
      <source>Implied life expectancy</source>
      <translation>Harapan hidup tersirat</translation>
    </message>
    <message>
      <source>Logit of Brass's general standard</source>
      <translation>Logit standar umum Brass</translation>
    </message>
    <message>
      <source>Logit of the data</source>
      <translation>Logit data</translation>
    </message>
    <message>
      <source>Child mortality</source>
      <translation>Mortalitas anak</translation>
    </message>
    <message>
      <source>Adult mortality</source>
      <translation>Mortalitas dewasa</translation>
    </message>
    <message>
      <source>Spread across families</source>
      <translation>Rentang antarfamili</translation>
    </message>
    <message>
      <source>Which family fits</source>
      <translation>Famili yang cocok</translation>
    </message>
    <message>
      <source>That refers to about {date:.1f}.</source>
      <translation>Angka itu merujuk ke sekitar {date:.1f}.</translation>
    </message>
    <message>
      <source>Of 1,000 newborns, {q1:.1f} die before age 1 and {q5:.1f} before age 5, by {model} and the mothers aged {ages}.</source>
      <translation>Dari 1.000 bayi lahir, {q1:.1f} meninggal sebelum umur 1 dan {q5:.1f} sebelum umur 5, menurut {model} dan ibu berumur {ages}.</translation>
    </message>
    <message>
      <source>By age of mother</source>
      <translation>Menurut umur ibu</translation>
    </message>
    <message>
      <source>Means by family</source>
      <translation>Rata-rata menurut famili</translation>
    </message>
    <message>
      <source>Child mortality over time, by age of mother</source>
      <translation>Mortalitas anak dari waktu ke waktu, menurut umur ibu</translation>
    </message>
    <message>
      <source>Of 1,000 people aged 15, {q:.0f} die before 60, by {model} and the respondents aged {ages}.</source>
      <translation>Dari 1.000 orang berumur 15, {q:.0f} meninggal sebelum umur 60, menurut {model} dan responden berumur {ages}.</translation>
    </message>
    <message>
      <source>By age of respondent</source>
      <translation>Menurut umur responden</translation>
    </message>
    <message>
      <source>Adult mortality over time, by age of respondent</source>
      <translation>Mortalitas dewasa dari waktu ke waktu, menurut umur responden</translation>
    </message>
    <message>
      <source>{method} finds no completeness on these ages.</source>
      <translation>{method} tidak menemukan kelengkapan pada umur ini.</translation>
    </message>
    <message>
      <source>About {share:.0%} of adults' deaths are registered, by {method}.</source>
      <translation>Sekitar {share:.0%} kematian dewasa tercatat, menurut {method}.</translation>
    </message>
    <message>
      <source>By method</source>
      <translation>Menurut metode</translation>
    </message>
    <message>
      <source>By age range</source>
      <translation>Menurut rentang umur</translation>
    </message>
    <message>
      <source>Life expectancy was given, so it is the same in every family.</source>
      <translation>Harapan hidup sudah diberikan, sehingga sama pada setiap famili.</translation>
    </message>
    <message>
      <source>Life expectancy at birth by family</source>
      <translation>Harapan hidup saat lahir menurut famili</translation>
    </message>
    <message>
      <source>The life expectancy that each age implies</source>
      <translation>Harapan hidup yang tersirat dari tiap umur</translation>
    </message>
    <message>
      <source>Brass's logit fit</source>
      <translation>Pengepasan logit Brass</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Peringkat</translation>
    </message>
    <message>
      <source>Page {number} of {total}</source>
      <translation>Halaman {number} dari {total}</translation>
    </message>
    <message>
      <source>This computer has no fonts. Install some, such as the package fonts-dejavu-core.</source>
      <translation>Komputer ini tidak memiliki fon. Pasang fon, misalnya paket fonts-dejavu-core.</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Buku kerja Excel</translation>
    </message>
    <message>
      <source>Text in the HMD's layout</source>
      <translation>Teks dengan tata letak HMD</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Menyimpan…</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>{path} tersimpan</translation>
    </message>
    <message>
      <source>There is no table yet.</source>
      <translation>Belum ada tabel.</translation>
    </message>
    <message>
      <source>Export table</source>
      <translation>Ekspor tabel</translation>
    </message>
    <message>
      <source>Expand all</source>
      <translation>Perluas semua</translation>
    </message>
    <message>
      <source>{done:,.0f} of {total:,.0f} populations were written to {path}.</source>
      <translation>{done:,.0f} dari {total:,.0f} populasi ditulis ke {path}.</translation>
    </message>
    <message>
      <source>The summary, with each population's warnings, is in {path}.</source>
      <translation>Ringkasan, beserta peringatan tiap populasi, ada di {path}.</translation>
    </message>
    <message>
      <source>Expanding all populations…</source>
      <translation>Memperluas semua populasi…</translation>
    </message>
    <message>
      <source>There is no plot to save yet.</source>
      <translation>Belum ada grafik untuk disimpan.</translation>
    </message>
    <message>
      <source>Save plot</source>
      <translation>Simpan grafik</translation>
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
      <translation>Tabel tempelan {number}</translation>
    </message>
    <message>
      <source>This is a population. Now open its deaths, and the two will be joined.</source>
      <translation>Ini data penduduk. Sekarang buka data kematiannya, dan keduanya akan digabung.</translation>
    </message>
    <message>
      <source>{count:,.0f} populations were added.</source>
      <translation>{count:,.0f} populasi ditambahkan.</translation>
    </message>
    <message>
      <source>Tables joined to their population: {count:,.0f}.</source>
      <translation>Tabel yang digabung dengan penduduknya: {count:,.0f}.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Batal</translation>
    </message>
    <message>
      <source>Pasted table</source>
      <translation>Tabel tempelan</translation>
    </message>
    <message>
      <source>Open a file</source>
      <translation>Buka berkas</translation>
    </message>
    <message>
      <source>This file holds more than a population, so it was added as it is.</source>
      <translation>Berkas ini memuat lebih dari sekadar penduduk, jadi ditambahkan apa adanya.</translation>
    </message>
    <message>
      <source>Add the population</source>
      <translation>Tambahkan penduduk</translation>
    </message>
    <message>
      <source>A project opens alone. Open the other files after it.</source>
      <translation>Proyek dibuka tersendiri. Buka berkas lainnya sesudah itu.</translation>
    </message>
    <message>
      <source>Open a register</source>
      <translation>Buka register</translation>
    </message>
    <message>
      <source>Open a reference table</source>
      <translation>Buka tabel acuan</translation>
    </message>
    <message>
      <source>There is nothing to paste. Select the table in your spreadsheet, with its headers, and copy it.</source>
      <translation>Tidak ada yang dapat ditempel. Pilih tabel di lembar kerja Anda, beserta judul kolomnya, lalu salin.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>“{name}” is already open in another Lifetable window. Changes made in one do not show in the other.</source>
      <translation>“{name}” sudah terbuka di jendela Lifetable lain. Perubahan di satu jendela tidak muncul di jendela lainnya.</translation>
    </message>
    <message>
      <source>Lifetable project</source>
      <translation>Proyek Lifetable</translation>
    </message>
    <message>
      <source>Save project</source>
      <translation>Simpan proyek</translation>
    </message>
    <message>
      <source>“{name}” is open in another Lifetable window.</source>
      <translation>“{name}” sedang terbuka di jendela Lifetable lain.</translation>
    </message>
    <message>
      <source>Save your work under another name to keep both.</source>
      <translation>Simpan pekerjaan Anda dengan nama lain agar keduanya tetap ada.</translation>
    </message>
    <message>
      <source>Choose another name</source>
      <translation>Pilih nama lain</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Timpa</translation>
    </message>
    <message>
      <source>“{name}” was changed by another window or program after you opened it.</source>
      <translation>“{name}” diubah oleh jendela atau program lain setelah Anda membukanya.</translation>
    </message>
    <message>
      <source>(with no headline figures yet for {count:,.0f} populations)</source>
      <translation>(angka utama belum tersimpan untuk {count:,.0f} populasi)</translation>
    </message>
    <message>
      <source>Save the restored work first?</source>
      <translation>Simpan dulu pekerjaan yang dipulihkan?</translation>
    </message>
    <message>
      <source>Save the changes to this project?</source>
      <translation>Simpan perubahan pada proyek ini?</translation>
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
      <translation>Lifetable tertutup tanpa menyimpan “{name}”. Pulihkan pekerjaan seperti pada {time}?</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Tanpa judul</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Pulihkan</translation>
    </message>
    <message>
      <source>Ask me next time</source>
      <translation>Tanyakan lain kali</translation>
    </message>
    <message>
      <source>New table</source>
      <translation>Tabel baru</translation>
    </message>
    <message>
      <source>{count} populations pooled</source>
      <translation>Gabungan {count} populasi</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Mengolah…</translation>
    </message>
    <message>
      <source>{name}, abridged</source>
      <translation>{name}, ringkas</translation>
    </message>
    <message>
      <source>“{name}” is now the reference for: {methods}.</source>
      <translation>“{name}” kini menjadi acuan untuk: {methods}.</translation>
    </message>
    <message>
      <source>Notices</source>
      <translation>Pemberitahuan</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>Tidak diisi</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nama</translation>
    </message>
    <message>
      <source>More about the data</source>
      <translation>Keterangan data lainnya</translation>
    </message>
    <message>
      <source>Automatic takes counts if there are any, else the most precise column.</source>
      <translation>Otomatis memakai data jumlah jika ada; jika tidak, kolom yang paling teliti.</translation>
    </message>
    <message>
      <source>Live births over the same years. If given, infant deaths are divided by them.</source>
      <translation>Kelahiran hidup selama tahun yang sama. Jika diisi, kematian bayi dibagi dengannya.</translation>
    </message>
    <message>
      <source>Where the figures come from. It is printed in the report.</source>
      <translation>Asal angka-angka ini. Dicetak dalam laporan.</translation>
    </message>
    <message>
      <source>Your own notes. They are printed in the report.</source>
      <translation>Catatan Anda sendiri. Dicetak dalam laporan.</translation>
    </message>
    <message>
      <source>It sets a0 and the standard that some methods lean on.</source>
      <translation>Menentukan a0 dan standar yang dipakai beberapa metode.</translation>
    </message>
    <message>
      <source>How many years of deaths are set against one year's population.</source>
      <translation>Berapa tahun kematian yang dibandingkan dengan penduduk satu tahun.</translation>
    </message>
    <message>
      <source>Where the data say little, the recommended method leans on this country's pattern.</source>
      <translation>Jika datanya sedikit, metode yang disarankan bersandar pada pola negara ini.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Tidak ada</translation>
    </message>
    <message>
      <source>If deaths are under-registered, the rates are raised to make up for it.</source>
      <translation>Jika pencatatan kematian tidak lengkap, angka kematian dinaikkan untuk mengimbanginya.</translation>
    </message>
    <message>
      <source>Smooth as a small place</source>
      <translation>Muluskan sebagai wilayah kecil</translation>
    </message>
    <message>
      <source>For figures without deaths and population: they owe much to chance, and are not taken as exact.</source>
      <translation>Untuk angka tanpa kematian dan penduduk: banyak dipengaruhi kebetulan, sehingga tidak dianggap pasti.</translation>
    </message>
    <message>
      <source>The people of the small place. Automatic estimates it from how rough the figures are.</source>
      <translation>Penduduk wilayah kecil itu. Otomatis menaksirnya dari kasarnya angka.</translation>
    </message>
    <message>
      <source>Input table</source>
      <translation>Tabel masukan</translation>
    </message>
    <message>
      <source>The whole number {value}</source>
      <translation>Bilangan bulat {value}</translation>
    </message>
    <message>
      <source>A decimal, between {low} and {high}</source>
      <translation>Desimal, antara {low} dan {high}</translation>
    </message>
    <message>
      <source>What does “{text}” mean in the pasted cells?</source>
      <translation>Apa arti “{text}” pada sel yang ditempel?</translation>
    </message>
    <message>
      <source>Other kinds of data</source>
      <translation>Jenis data lain</translation>
    </message>
    <message>
      <source>Add a column</source>
      <translation>Tambah kolom</translation>
    </message>
    <message>
      <source>Remove this column</source>
      <translation>Hapus kolom ini</translation>
    </message>
    <message>
      <source>Click to say what this column holds.</source>
      <translation>Klik untuk menentukan isi kolom ini.</translation>
    </message>
    <message>
      <source>YYYY-MM-DD</source>
      <translation>TTTT-BB-HH</translation>
    </message>
    <message>
      <source>Use these choices for all</source>
      <translation>Pakai pilihan ini untuk semua</translation>
    </message>
    <message>
      <source>For every population with this kind of data.</source>
      <translation>Untuk setiap populasi dengan jenis data ini.</translation>
    </message>
    <message>
      <source>The model life tables that supply what the data do not.</source>
      <translation>Tabel kematian model yang melengkapi apa yang tidak ada dalam data.</translation>
    </message>
    <message>
      <source>Automatic takes the classic tables for children ever born, and else the extended.</source>
      <translation>Otomatis memakai tabel klasik untuk anak lahir hidup, dan selain itu tabel yang diperluas.</translation>
    </message>
    <message>
      <source>Of the census or survey.</source>
      <translation>Tanggal sensus atau survei.</translation>
    </message>
    <message>
      <source>Of the mothers, or for the survival of fathers, theirs.</source>
      <translation>Umur ibu, atau untuk kelangsungan hidup ayah, umur ayah.</translation>
    </message>
    <message>
      <source>Children ever born and surviving can supply these ages.</source>
      <translation>Anak lahir hidup dan masih hidup dapat mengisi umur ini.</translation>
    </message>
    <message>
      <source>As registered</source>
      <translation>Sebagaimana tercatat</translation>
    </message>
    <message>
      <source>From the model</source>
      <translation>Dari model</translation>
    </message>
    <message>
      <source>About Lifetable</source>
      <translation>Tentang Lifetable</translation>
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
      <translation>Lisensi</translation>
    </message>
    <message>
      <source>It works offline and never sends your data anywhere.</source>
      <translation>Bekerja tanpa internet dan tidak pernah mengirim data Anda ke mana pun.</translation>
    </message>
    <message>
      <source>How to cite</source>
      <translation>Cara mengutip</translation>
    </message>
    <message>
      <source>Cite the method too: its source is in the report and under How it was made.</source>
      <translation>Kutip juga metodenya: sumbernya ada di laporan dan di Cara pembuatan.</translation>
    </message>
    <message>
      <source>The countries' patterns are fitted to the United Nations' World Population Prospects 2024 (CC BY 3.0 IGO).</source>
      <translation>Pola tiap negara dicocokkan pada World Population Prospects 2024 dari Perserikatan Bangsa-Bangsa (CC BY 3.0 IGO).</translation>
    </message>
    <message>
      <source>Libraries and their licences</source>
      <translation>Pustaka dan lisensinya</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Tutup</translation>
    </message>
    <message>
      <source>Import a table</source>
      <translation>Impor tabel</translation>
    </message>
    <message>
      <source>Sheet shown</source>
      <translation>Lembar yang ditampilkan</translation>
    </message>
    <message>
      <source>The figures are</source>
      <translation>Angkanya berupa</translation>
    </message>
    <message>
      <source>Rates are per</source>
      <translation>Angka per</translation>
    </message>
    <message>
      <source>The unit of nmx or nqx.</source>
      <translation>Satuan nmx atau nqx.</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Tanda desimal</translation>
    </message>
    <message>
      <source>It decides whether 1.408 is a decimal or a number in the thousands.</source>
      <translation>Menentukan apakah 1.408 adalah desimal atau bilangan ribuan.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Pengodean</translation>
    </message>
    <message>
      <source>Change it if letters with accents look wrong.</source>
      <translation>Ubah jika huruf beraksen tampak salah.</translation>
    </message>
    <message>
      <source>Populations found: {count:,.0f}. The first is “{name}”.</source>
      <translation>Populasi yang ditemukan: {count:,.0f}. Yang pertama “{name}”.</translation>
    </message>
    <message>
      <source>Several measures</source>
      <translation>Beberapa ukuran</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Panduan</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Cari</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Daftar isi</translation>
    </message>
    <message>
      <source>{question} The likeliest answer is filled in; check it against the preview.</source>
      <translation>{question} Jawaban yang paling mungkin sudah diisikan; cocokkan dengan pratinjau.</translation>
    </message>
    <message>
      <source>Import a register</source>
      <translation>Impor register</translation>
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
      <translation>Satu tabel per jenis kelamin</translation>
    </message>
    <message>
      <source>Single ages</source>
      <translation>Umur tunggal</translation>
    </message>
    <message>
      <source>Observed from</source>
      <translation>Diamati sejak</translation>
    </message>
    <message>
      <source>The first day on which every death was being registered.</source>
      <translation>Hari pertama saat setiap kematian dicatat.</translation>
    </message>
    <message>
      <source>Observed to</source>
      <translation>Diamati sampai</translation>
    </message>
    <message>
      <source>The last such day.</source>
      <translation>Hari terakhir pencatatan itu.</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Tanggal</translation>
    </message>
    <message>
      <source>Whether day or month comes first.</source>
      <translation>Apakah hari atau bulan yang ditulis dahulu.</translation>
    </message>
    <message>
      <source>Ages are in</source>
      <translation>Satuan umur</translation>
    </message>
    <message>
      <source>The unit of the ages at entry and exit.</source>
      <translation>Satuan umur saat masuk dan keluar.</translation>
    </message>
    <message>
      <source>Code for a death</source>
      <translation>Kode meninggal</translation>
    </message>
    <message>
      <source>The value in the outcome column that marks a death.</source>
      <translation>Nilai pada kolom status yang menandai kematian.</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Penduga</translation>
    </message>
    <message>
      <source>How time at risk is counted. The rate needs no assumption.</source>
      <translation>Cara menghitung waktu pengamatan. Angka kematian tidak memerlukan asumsi.</translation>
    </message>
    <message>
      <source>The age from which everyone is taken together.</source>
      <translation>Umur mulai semua orang dijadikan satu kelompok.</translation>
    </message>
    <message>
      <source>It needs a column for the sex.</source>
      <translation>Memerlukan kolom jenis kelamin.</translation>
    </message>
    <message>
      <source>In place of five-year groups.</source>
      <translation>Sebagai ganti kelompok lima tahunan.</translation>
    </message>
    <message>
      <source>Life expectancy by each estimator</source>
      <translation>Harapan hidup menurut tiap penduga</translation>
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
      <translation>Ikhtisar semua tempat</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Judul</translation>
    </message>
    <message>
      <source>Office</source>
      <translation>Instansi</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Penyusun</translation>
    </message>
    <message>
      <source>It is printed at the head of the report.</source>
      <translation>Dicetak di bagian atas laporan.</translation>
    </message>
    <message>
      <source>Populations</source>
      <translation>Populasi</translation>
    </message>
    <message>
      <source>The overview takes any number of populations; the full report takes up to {count}.</source>
      <translation>Ikhtisar memuat berapa pun populasi; laporan lengkap memuat sampai {count}.</translation>
    </message>
    <message>
      <source>Compare the methods</source>
      <translation>Bandingkan metode</translation>
    </message>
    <message>
      <source>Add the ranking from the Compare methods tab.</source>
      <translation>Tambahkan peringkat dari tab Bandingkan metode.</translation>
    </message>
    <message>
      <source>Check against models</source>
      <translation>Periksa terhadap model</translation>
    </message>
    <message>
      <source>Add the completeness of the deaths, and which model family fits.</source>
      <translation>Tambahkan kelengkapan kematian, dan famili model yang cocok.</translation>
    </message>
    <message>
      <source>A page for each place</source>
      <translation>Satu halaman untuk tiap tempat</translation>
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
      <translation>Pratinjau</translation>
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
      <translation>Pencetak tidak dapat dijalankan.</translation>
    </message>
    <message>
      <source>The file</source>
      <translation>Berkas</translation>
    </message>
    <message>
      <source>Click a column, or press Space in it, to change what it holds.</source>
      <translation>Klik sebuah kolom, atau tekan Spasi di dalamnya, untuk mengubah isinya.</translation>
    </message>
    <message>
      <source>Which sheet of the workbook to read.</source>
      <translation>Lembar buku kerja yang akan dibaca.</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Kemajuan</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Impor</translation>
    </message>
    <message>
      <source>The file. Click a column to change what it holds.</source>
      <translation>Berkas. Klik sebuah kolom untuk mengubah isinya.</translation>
    </message>
    <message>
      <source>For insurers: it adds the commutation columns, the annuity due and the whole-life insurance.</source>
      <translation>Untuk perusahaan asuransi: menambahkan kolom komutasi, anuitas awal, dan asuransi seumur hidup.</translation>
    </message>
    <message>
      <source>a0 rule</source>
      <translation>Aturan a0</translation>
    </message>
    <message>
      <source>How long infants who die have lived, on average.</source>
      <translation>Rata-rata lama hidup bayi yang meninggal.</translation>
    </message>
    <message>
      <source>Fixed a0</source>
      <translation>a0 tetap</translation>
    </message>
    <message>
      <source>A value of your own, in place of the rule.</source>
      <translation>Nilai Anda sendiri, sebagai ganti aturan.</translation>
    </message>
    <message>
      <source>How rates and probabilities are turned into each other.</source>
      <translation>Cara angka kematian dan peluang diubah satu sama lain.</translation>
    </message>
    <message>
      <source>The survivors at the first age. Automatic keeps the table's own, or takes 100,000.</source>
      <translation>Jumlah yang hidup pada umur pertama. Otomatis memakai radiks tabel, atau 100.000.</translation>
    </message>
    <message>
      <source>The textbook rule, e = 1 / m, overstates life expectancy in a growing population.</source>
      <translation>Aturan buku teks, e = 1 / m, melebihkan harapan hidup pada penduduk yang sedang tumbuh.</translation>
    </message>
    <message>
      <source>Life expectancy in the open group, in place of what the data give.</source>
      <translation>Harapan hidup pada kelompok terbuka, sebagai ganti nilai dari data.</translation>
    </message>
    <message>
      <source>Kostaki's adjustment</source>
      <translation>Penyesuaian Kostaki</translation>
    </message>
    <message>
      <source>95% intervals by bootstrap</source>
      <translation>Selang 95% dengan bootstrap</translation>
    </message>
    <message>
      <source>How the age groups are split into single ages.</source>
      <translation>Cara kelompok umur dipecah menjadi umur tunggal.</translation>
    </message>
    <message>
      <source>Scale the result so that each age group adds up exactly to the data.</source>
      <translation>Skalakan hasil agar tiap kelompok umur tepat sama dengan data.</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Acuan</translation>
    </message>
    <message>
      <source>The complete table whose shape the method borrows.</source>
      <translation>Tabel lengkap yang bentuknya dipinjam metode.</translation>
    </message>
    <message>
      <source>Second method, for older ages</source>
      <translation>Metode kedua, untuk umur tua</translation>
    </message>
    <message>
      <source>Join two methods, as Ibrahim and Siri recommend.</source>
      <translation>Sambung dua metode, seperti saran Ibrahim dan Siri.</translation>
    </message>
    <message>
      <source>More options</source>
      <translation>Opsi lainnya</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>Buka berkas…</translation>
    </message>
    <message>
      <source>Describe the selected…</source>
      <translation>Beri keterangan pada yang dipilih…</translation>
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
      <translation>Beri desa-desa tempat induk yang sama agar menjadi satu kecamatan. Tempat yang lebih luas ditulis lebih dahulu.</translation>
    </message>
    <message>
      <source>Various</source>
      <translation>Beragam</translation>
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
      <translation>Tempat, dari nama masing-masing</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Naikkan</translation>
    </message>
    <message>
      <source>Remove this dimension</source>
      <translation>Hapus dimensi ini</translation>
    </message>
    <message>
      <source>As under Sex</source>
      <translation>Mengikuti Jenis kelamin</translation>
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
      <translation>Hanya yang memiliki peringatan atau kesalahan</translation>
    </message>
    <message>
      <source>{name}: all</source>
      <translation>{name}: semua</translation>
    </message>
    <message>
      <source>Unexpected error</source>
      <translation>Kesalahan tak terduga</translation>
    </message>
    <message>
      <source>Warnings and errors</source>
      <translation>Peringatan dan kesalahan</translation>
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
      <translation>{shown:,.0f} dari {total:,.0f}</translation>
    </message>
    <message>
      <source>Pool with others…</source>
      <translation>Gabungkan dengan yang lain…</translation>
    </message>
    <message>
      <source>Tick the years or places to add to “{name}”. The sum becomes a new table. A total is never added to its own parts.</source>
      <translation>Centang tahun atau tempat yang akan ditambahkan ke “{name}”. Jumlahnya menjadi tabel baru. Suatu total tidak pernah ditambahkan ke bagian-bagiannya sendiri.</translation>
    </message>
    <message>
      <source>Correct the deaths from age 5</source>
      <translation>Koreksi kematian mulai umur 5</translation>
    </message>
    <message>
      <source>You can also drag the edges of the shaded band on the plot.</source>
      <translation>Anda juga dapat menyeret tepi pita berwarna pada grafik.</translation>
    </message>
    <message>
      <source>Take the correction back</source>
      <translation>Batalkan koreksi</translation>
    </message>
    <message>
      <source>Correct the deaths from age 5 by {method}</source>
      <translation>Koreksi kematian mulai umur 5 dengan {method}</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Tampilkan</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Grafik</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Dibatalkan.</translation>
    </message>
    <message>
      <source>Methods to compare</source>
      <translation>Metode yang dibandingkan</translation>
    </message>
    <message>
      <source>Benchmark e0</source>
      <translation>Patokan e0</translation>
    </message>
    <message>
      <source>A life expectancy that you trust, such as the district's.</source>
      <translation>Harapan hidup yang Anda percayai, misalnya angka kabupaten.</translation>
    </message>
    <message>
      <source>True table</source>
      <translation>Tabel sebenarnya</translation>
    </message>
    <message>
      <source>A complete table to score each method against.</source>
      <translation>Tabel lengkap untuk menilai tiap metode.</translation>
    </message>
    <message>
      <source>The youngest age that is scored against the complete table.</source>
      <translation>Umur termuda yang dinilai terhadap tabel lengkap.</translation>
    </message>
    <message>
      <source>The oldest age that is scored against the complete table.</source>
      <translation>Umur tertua yang dinilai terhadap tabel lengkap.</translation>
    </message>
    <message>
      <source>Ages</source>
      <translation>Umur</translation>
    </message>
    <message>
      <source>Error by age group</source>
      <translation>Galat menurut kelompok umur</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Semua</translation>
    </message>
    <message>
      <source>Cancelled. The ranking is incomplete.</source>
      <translation>Dibatalkan. Peringkat belum lengkap.</translation>
    </message>
    <message>
      <source>None of these methods can run on the data.</source>
      <translation>Tidak satu pun metode ini dapat dijalankan pada data.</translation>
    </message>
    <message>
      <source>Tick the methods to compare.</source>
      <translation>Centang metode yang akan dibandingkan.</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Membandingkan…</translation>
    </message>
    <message>
      <source>Which plot</source>
      <translation>Pilihan grafik</translation>
    </message>
    <message>
      <source>Point to read values. Drag to move; scroll, or press + and −, to zoom.</source>
      <translation>Arahkan untuk membaca nilai; seret; gulir atau + dan − untuk zum.</translation>
    </message>
    <message>
      <source>Reset zoom</source>
      <translation>Zum semula</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <source>Open or type a second population to compare this one with.</source>
      <translation>Buka atau ketik populasi kedua sebagai pembanding.</translation>
    </message>
    <message>
      <source>{shown:,.0f} of {total:,.0f} populations. Select others in the list, with Ctrl or Shift.</source>
      <translation>{shown:,.0f} dari {total:,.0f} populasi. Pilih yang lain di daftar, dengan Ctrl atau Shift.</translation>
    </message>
    <message>
      <source>The plot shows the first {count}.</source>
      <translation>Grafik menampilkan {count} yang pertama.</translation>
    </message>
    <message>
      <source>These two tables share too few ages.</source>
      <translation>Umur yang sama pada kedua tabel ini terlalu sedikit.</translation>
    </message>
    <message>
      <source>None of the populations in the list has this figure.</source>
      <translation>Tidak ada populasi dalam daftar yang punya angka ini.</translation>
    </message>
    <message>
      <source>Without deaths and population, there is no telling how much of this order is chance.</source>
      <translation>Tanpa kematian dan penduduk, tidak dapat diketahui seberapa jauh urutan ini hanya kebetulan.</translation>
    </message>
    <message>
      <source>Where intervals overlap widely, the order is mostly chance. Click a point to open it.</source>
      <translation>Bila selang banyak bertumpang tindih, urutannya sebagian besar kebetulan. Klik titik untuk membukanya.</translation>
    </message>
    <message>
      <source>Zoom in for names.</source>
      <translation>Perbesar untuk melihat nama.</translation>
    </message>
    <message>
      <source>Beyond chance, among {count:,.0f} places: {high:,.0f} with more deaths, {low:,.0f} with fewer, {missing:,.0f} likely under-registered. Click a point to open it.</source>
      <translation>Di luar kebetulan, dari {count:,.0f} tempat: {high:,.0f} dengan kematian lebih banyak, {low:,.0f} lebih sedikit, {missing:,.0f} mungkin kurang tercatat. Klik titik untuk membukanya.</translation>
    </message>
    <message>
      <source>Click a point to open it.</source>
      <translation>Klik titik untuk membukanya.</translation>
    </message>
    <message>
      <source>Select up to {count} in the list to name their lines.</source>
      <translation>Pilih sampai {count} dalam daftar untuk menamai garisnya.</translation>
    </message>
    <message>
      <source>Death rates by age and period. Click a period to open it.</source>
      <translation>Angka kematian menurut umur dan periode. Klik periode untuk membukanya.</translation>
    </message>
    <message>
      <source>Funnel</source>
      <translation>Corong</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Tren</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Permukaan</translation>
    </message>
    <message>
      <source>Gap by age</source>
      <translation>Selisih menurut umur</translation>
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
      <translation>Tempat, jenis kelamin, dan periode yang mana</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabel</translation>
    </message>
    <message>
      <source>Last digits</source>
      <translation>Digit terakhir</translation>
    </message>
    <message>
      <source>Assumption</source>
      <translation>Asumsi</translation>
    </message>
    <message>
      <source>Something went wrong that should not have. Your work is still open; save it now. The details are below and in {path}.</source>
      <translation>Terjadi kesalahan yang seharusnya tidak terjadi. Pekerjaan Anda masih terbuka; simpan sekarang. Rinciannya ada di bawah dan di {path}.</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Rincian</translation>
    </message>
    <message>
      <source>Copy the details</source>
      <translation>Salin rincian</translation>
    </message>
    <message>
      <source>New table of children ever born</source>
      <translation>Tabel baru anak lahir hidup</translation>
    </message>
    <message>
      <source>New table of parents alive</source>
      <translation>Tabel baru orang tua masih hidup</translation>
    </message>
    <message>
      <source>New table of two censuses</source>
      <translation>Tabel baru dua sensus</translation>
    </message>
    <message>
      <source>New model life table</source>
      <translation>Tabel kematian model baru</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Berkas</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Buka…</translation>
    </message>
    <message>
      <source>Open with options…</source>
      <translation>Buka dengan opsi…</translation>
    </message>
    <message>
      <source>Open a register of individuals…</source>
      <translation>Buka register perorangan…</translation>
    </message>
    <message>
      <source>Paste as a new table</source>
      <translation>Tempel sebagai tabel baru</translation>
    </message>
    <message>
      <source>Save project as…</source>
      <translation>Simpan proyek sebagai…</translation>
    </message>
    <message>
      <source>Close project</source>
      <translation>Tutup proyek</translation>
    </message>
    <message>
      <source>Export table…</source>
      <translation>Ekspor tabel…</translation>
    </message>
    <message>
      <source>Export abridged table…</source>
      <translation>Ekspor tabel ringkas…</translation>
    </message>
    <message>
      <source>Expand all…</source>
      <translation>Perluas semua…</translation>
    </message>
    <message>
      <source>Save plot…</source>
      <translation>Simpan grafik…</translation>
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
      <translation>Urungkan</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Ulangi</translation>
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
      <translation>Tempel</translation>
    </message>
    <message>
      <source>Fill down</source>
      <translation>Isi ke bawah</translation>
    </message>
    <message>
      <source>Insert rows</source>
      <translation>Sisipkan baris</translation>
    </message>
    <message>
      <source>Delete rows</source>
      <translation>Hapus baris</translation>
    </message>
    <message>
      <source>What this column holds…</source>
      <translation>Isi kolom ini…</translation>
    </message>
    <message>
      <source>Usual age groups…</source>
      <translation>Kelompok umur yang lazim…</translation>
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
      <translation>Tambahkan penduduk…</translation>
    </message>
    <message>
      <source>Add children ever born</source>
      <translation>Tambahkan anak lahir hidup</translation>
    </message>
    <message>
      <source>Check the completeness of the deaths</source>
      <translation>Periksa kelengkapan kematian</translation>
    </message>
    <message>
      <source>See how the file was read…</source>
      <translation>Lihat cara berkas dibaca…</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Gandakan</translation>
    </message>
    <message>
      <source>Remove the selected</source>
      <translation>Hapus yang dipilih</translation>
    </message>
    <message>
      <source>Pool the selected</source>
      <translation>Gabungkan yang dipilih</translation>
    </message>
    <message>
      <source>Correct the open group</source>
      <translation>Koreksi kelompok terbuka</translation>
    </message>
    <message>
      <source>Abridge these single ages</source>
      <translation>Ringkas umur tunggal ini</translation>
    </message>
    <message>
      <source>Use these single ages as the reference</source>
      <translation>Pakai umur tunggal ini sebagai acuan</translation>
    </message>
    <message>
      <source>Open a reference table…</source>
      <translation>Buka tabel acuan…</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Tampilan</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Hasil</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>Bandingkan metode</translation>
    </message>
    <message>
      <source>Compare populations</source>
      <translation>Bandingkan populasi</translation>
    </message>
    <message>
      <source>Only the plot</source>
      <translation>Grafik saja</translation>
    </message>
    <message>
      <source>Only the table</source>
      <translation>Tabel saja</translation>
    </message>
    <message>
      <source>Next pane</source>
      <translation>Panel berikutnya</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>B&amp;antuan</translation>
    </message>
    <message>
      <source>Ten-minute walk-through</source>
      <translation>Panduan sepuluh menit</translation>
    </message>
    <message>
      <source>Glossary</source>
      <translation>Daftar istilah</translation>
    </message>
    <message>
      <source>Autosave is not working ({reason}). Save your project by hand.</source>
      <translation>Simpan otomatis tidak berfungsi ({reason}). Simpan proyek Anda sendiri.</translation>
    </message>
    <message>
      <source>Try an example</source>
      <translation>Coba contoh</translation>
    </message>
    <message>
      <source>A village, or a published national table.</source>
      <translation>Sebuah desa, atau tabel nasional yang diterbitkan.</translation>
    </message>
    <message>
      <source>Excel, CSV, text or Stata: a table, a register or a project.</source>
      <translation>Excel, CSV, teks, atau Stata: tabel, register, atau proyek.</translation>
    </message>
    <message>
      <source>Paste from a spreadsheet</source>
      <translation>Tempel dari lembar kerja</translation>
    </message>
    <message>
      <source>Copy the table with its headers first.</source>
      <translation>Salin dahulu tabel beserta judul kolomnya.</translation>
    </message>
    <message>
      <source>Type a new table</source>
      <translation>Ketik tabel baru</translation>
    </message>
    <message>
      <source>Deaths and population by age, or any life-table column.</source>
      <translation>Kematian dan penduduk menurut umur, atau kolom tabel kematian apa pun.</translation>
    </message>
    <message>
      <source>From a census or survey, by age of mother.</source>
      <translation>Dari sensus atau survei, menurut umur ibu.</translation>
    </message>
    <message>
      <source>Two censuses and the deaths between</source>
      <translation>Dua sensus dan kematian di antaranya</translation>
    </message>
    <message>
      <source>Find how many deaths are registered.</source>
      <translation>Cari berapa banyak kematian yang tercatat.</translation>
    </message>
    <message>
      <source>From a census or survey, by age of respondent.</source>
      <translation>Dari sensus atau survei, menurut umur responden.</translation>
    </message>
    <message>
      <source>An infant rate or a life expectancy</source>
      <translation>Angka kematian bayi atau harapan hidup</translation>
    </message>
    <message>
      <source>Match a model life table to it.</source>
      <translation>Cocokkan tabel kematian model dengannya.</translation>
    </message>
    <message>
      <source>Not all deaths are registered? Say what you have:</source>
      <translation>Tidak semua kematian tercatat? Sebutkan data yang Anda miliki:</translation>
    </message>
    <message>
      <source>From age groups to a complete life table.</source>
      <translation>Dari kelompok umur ke tabel kematian lengkap.</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Berkas terakhir</translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation>Memulai…</translation>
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
      <translation>Ikuti sistem</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Terang</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Gelap</translation>
    </message>
    <message>
      <source>Tables and projects</source>
      <translation>Tabel dan proyek</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Semua berkas</translation>
    </message>
    <message>
      <source>“{name}” is a file that your data came from. If you replace it, the original figures are lost for good.</source>
      <translation>“{name}” adalah berkas asal data Anda. Jika ditimpa, angka aslinya hilang untuk selamanya.</translation>
    </message>
    <message>
      <source>Replace my data file</source>
      <translation>Timpa berkas data saya</translation>
    </message>
    <message>
      <source>“{name}” already exists. Replace it?</source>
      <translation>“{name}” sudah ada. Timpa?</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>Jalankan lagi</translation>
    </message>
    <message>
      <source>“{path}” cannot be written: {reason}. Nothing was lost; choose another place.</source>
      <translation>“{path}” tidak dapat ditulis: {reason}. Tidak ada yang hilang; pilih tempat lain.</translation>
    </message>
    <message>
      <source>“{path}”: the name must end in one of {formats}.</source>
      <translation>“{path}”: nama harus berakhiran salah satu dari {formats}.</translation>
    </message>
    <message>
      <source>HMD's layout has no commutation columns. Choose another format, or no interest rate.</source>
      <translation>Tata letak HMD tidak memiliki kolom komutasi. Pilih format lain, atau tanpa suku bunga.</translation>
    </message>
    <message>
      <source>No table could be made, so “{path}” was not written.</source>
      <translation>Tidak ada tabel yang dapat dibuat, jadi “{path}” tidak ditulis.</translation>
    </message>
    <message>
      <source>This is not a whole Lifetable project ({detail}). The file has not been changed.</source>
      <translation>Ini bukan proyek Lifetable yang utuh ({detail}). Berkas tidak diubah.</translation>
    </message>
    <message>
      <source>This project was saved by a newer Lifetable (format {version}). Install that to open it; the file has not been changed.</source>
      <translation>Proyek ini disimpan oleh Lifetable yang lebih baru (format {version}). Pasang versi itu untuk membukanya; berkas tidak diubah.</translation>
    </message>
    <message>
      <source>“{path}” is damaged or from a newer Lifetable, and will not be overwritten. Choose another name.</source>
      <translation>“{path}” rusak atau berasal dari Lifetable yang lebih baru, dan tidak akan ditimpa. Pilih nama lain.</translation>
    </message>
    <message>
      <source>Made with</source>
      <translation>Dibuat dengan</translation>
    </message>
    <message>
      <source>All populations were treated alike. The details below are those of the first.</source>
      <translation>Semua populasi diolah dengan cara yang sama. Rincian di bawah ini untuk populasi pertama.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Pemberitahuan</translation>
    </message>
    <message>
      <source>Fill in the figures, with 0 where nobody died. Then open this file in Lifetable.</source>
      <translation>Isi angkanya, dengan 0 jika tidak ada yang meninggal. Lalu buka berkas ini di Lifetable.</translation>
    </message>
  </context>
  <context>
    <name>QLineEdit</name>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Urungkan</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>U&amp;langi</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Po&amp;tong</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Salin</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>Tem&amp;pel</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Hapus</translation>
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
      <translation>&amp;Urungkan</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>U&amp;langi</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Po&amp;tong</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Salin</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>Tem&amp;pel</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Hapus</translation>
    </message>
    <message>
      <source>Select All</source>
      <translation>Pilih semua</translation>
    </message>
    <message>
      <source>Copy &amp;Link Location</source>
      <translation>Salin &amp;alamat tautan</translation>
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
      <translation>Gulir ke sini</translation>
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
      <translation>Gulir ke atas</translation>
    </message>
    <message>
      <source>Scroll down</source>
      <translation>Gulir ke bawah</translation>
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
      <translation>Gulir ke kiri</translation>
    </message>
    <message>
      <source>Scroll right</source>
      <translation>Gulir ke kanan</translation>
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
      <translation>&amp;Nama berkas:</translation>
    </message>
    <message>
      <source>Files of type:</source>
      <translation>Jenis berkas:</translation>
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
      <translation>&amp;Ganti nama</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Hapus</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Hapus</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Singkirkan</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Kembali</translation>
    </message>
    <message>
      <source>Forward</source>
      <translation>Maju</translation>
    </message>
    <message>
      <source>Parent Directory</source>
      <translation>Folder induk</translation>
    </message>
    <message>
      <source>List View</source>
      <translation>Tampilan daftar</translation>
    </message>
    <message>
      <source>Detail View</source>
      <translation>Tampilan rinci</translation>
    </message>
    <message>
      <source>Recent Places</source>
      <translation>Tempat terakhir</translation>
    </message>
    <message>
      <source>&amp;New Folder</source>
      <translation>Folder &amp;baru</translation>
    </message>
    <message>
      <source>New Folder</source>
      <translation>Folder baru</translation>
    </message>
    <message>
      <source>Create New Folder</source>
      <translation>Buat folder baru</translation>
    </message>
    <message>
      <source>Show </source>
      <translation>Tampilkan </translation>
    </message>
    <message>
      <source>Show &amp;hidden files</source>
      <translation>Tampilkan berkas &amp;tersembunyi</translation>
    </message>
    <message>
      <source>%1 already exists.
Do you want to replace it?</source>
      <translation>%1 sudah ada.
Ganti berkas itu?</translation>
    </message>
    <message>
      <source>%1
File not found.
Please verify the correct file name was given.</source>
      <translation>%1
Berkas tidak ditemukan.
Periksa namanya.</translation>
    </message>
    <message>
      <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
      <translation>%1
Folder tidak ditemukan.
Periksa namanya.</translation>
    </message>
    <message>
      <source>Are you sure you want to delete '%1'?</source>
      <translation>Hapus '%1'?</translation>
    </message>
    <message>
      <source>'%1' is write protected.
Do you want to delete it anyway?</source>
      <translation>'%1' dilindungi dari perubahan.
Tetap hapus?</translation>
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
      <translation>Ukuran</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Jenis</translation>
    </message>
    <message>
      <source>Date Modified</source>
      <translation>Tanggal diubah</translation>
    </message>
  </context>
  <context>
    <name>QAbstractFileIconProvider</name>
    <message>
      <source>Drive</source>
      <translation>Kandar</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Berkas</translation>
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
      <translation>&amp;Opsi &gt;&gt;</translation>
    </message>
    <message>
      <source>&amp;Options &lt;&lt;</source>
      <translation>&amp;Opsi &lt;&lt;</translation>
    </message>
    <message>
      <source>Print to File (PDF)</source>
      <translation>Cetak ke berkas (PDF)</translation>
    </message>
    <message>
      <source>Write PDF file</source>
      <translation>Tulis berkas PDF</translation>
    </message>
    <message>
      <source>Local file</source>
      <translation>Berkas lokal</translation>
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
      <translation>%1 sudah ada.
Ganti berkas itu?</translation>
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
      <translation>P&amp;roperti</translation>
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
      <translation>Berkas &amp;hasil:</translation>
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
      <translation>Rentang cetak</translation>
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
      <translation>sampai</translation>
    </message>
    <message>
      <source>Pages</source>
      <translation>Halaman</translation>
    </message>
    <message>
      <source>Page Set:</source>
      <translation>Halaman yang dicetak:</translation>
    </message>
    <message>
      <source>Output Settings</source>
      <translation>Pengaturan hasil</translation>
    </message>
    <message>
      <source>Copies:</source>
      <translation>Salinan:</translation>
    </message>
    <message>
      <source>Collate</source>
      <translation>Urutkan per set</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>Urutan terbalik</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opsi</translation>
    </message>
    <message>
      <source>Color Mode</source>
      <translation>Mode warna</translation>
    </message>
    <message>
      <source>Color</source>
      <translation>Berwarna</translation>
    </message>
    <message>
      <source>Grayscale</source>
      <translation>Hitam putih</translation>
    </message>
    <message>
      <source>Double Sided Printing</source>
      <translation>Cetak bolak-balik</translation>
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
