import aeg from './offers/aeg-scontocerto.json';
import cogeme from './offers/cogeme-flash-autunno.json';
import eureka from './offers/eureka-flex-home.json';
import metamer from './offers/metamer-placet.json';
import resilia from './offers/resilia-flexy.json';

export default [cogeme, eureka, aeg, metamer, resilia];
