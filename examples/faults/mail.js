const signature = `-- 
The team`;  
const row = `sku	qty
A1	4`;

console.log(signature, row);
